# 32-bit x86 with no SSE at all.
set(CMAKE_SYSTEM_PROCESSOR i686)
set(CMAKE_CXX_COMPILER i686-linux-gnu-g++)
set(CMAKE_CXX_FLAGS_INIT -march=i686)
set(CMAKE_LIBRARY_ARCHITECTURE i386-linux-gnu)
set(NAVGAUGE_DEBIAN_ARCHITECTURE i386)
set(emulator qemu-i386 -cpu pentium2)
include(${CMAKE_CURRENT_LIST_DIR}/sysroot.cmake)
