cmake_minimum_required(VERSION 3.22)
project(Teapot LANGUAGES CXX)

find_package(Diorama REQUIRED)
add_executable(teapot teapot.cpp)
target_link_libraries(teapot PRIVATE Diorama::Render)
