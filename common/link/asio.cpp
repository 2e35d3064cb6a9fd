// Boost 1.74 needs <utility> before Asio in C++20.
#include <utility>

#include <boost/asio/impl/src.hpp>
#include <boost/asio/ssl/impl/src.hpp>
