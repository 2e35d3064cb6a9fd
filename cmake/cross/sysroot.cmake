# Takes every library from the folder that tools/make-sysroot filled, and none from this computer.
set(CMAKE_SYSTEM_NAME Linux)
get_filename_component(CMAKE_SYSROOT
  ${CMAKE_CURRENT_LIST_DIR}/../../build-${NAVGAUGE_DEBIAN_ARCHITECTURE}/sysroot ABSOLUTE)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
foreach(kind LIBRARY INCLUDE PACKAGE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach()
set(ENV{PKG_CONFIG_SYSROOT_DIR} ${CMAKE_SYSROOT})
set(ENV{PKG_CONFIG_LIBDIR} ${CMAKE_SYSROOT}/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/pkgconfig)

# Without the path, the board's loader would take this computer's own 32-bit C library, if it has one.
set(CMAKE_CROSSCOMPILING_EMULATOR ${emulator} -L ${CMAKE_SYSROOT} -U LD_PRELOAD
    -E LD_LIBRARY_PATH=/lib/${CMAKE_LIBRARY_ARCHITECTURE}:/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE})
