add_executable(diorama
    Arguments.cpp
    ConvertCommand.cpp
    EditCommand.cpp
    InfoCommand.cpp
    RenderCommand.cpp
    main.cpp
)
target_link_libraries(diorama PRIVATE diorama_ui)
target_compile_definitions(diorama PRIVATE DIORAMA_VERSION="${PROJECT_VERSION}")

install(TARGETS diorama)
