cmake_minimum_required(VERSION 3.22)
project(EveryHeader LANGUAGES CXX)

find_package(Diorama 0.1 REQUIRED)
add_executable(every-header every-header.cpp)
target_link_libraries(every-header PRIVATE Diorama::Core Diorama::Render)
