add_library(diorama_ui STATIC
    Jobs.cpp
    Workspace.cpp
    panels/CodeEditor.cpp
    panels/EffectsPanel.cpp
    panels/LinkEditors.cpp
    panels/MaterialListModel.cpp
    panels/MaterialPanel.cpp
    panels/ProblemsPanel.cpp
    panels/PropertiesPanel.cpp
    panels/PropertyEditor.cpp
    panels/PropertyForm.cpp
    panels/SceneTree.cpp
    panels/SceneTreeModel.cpp
    panels/ShaderEditors.cpp
    panels/ShaderPanel.cpp
    panels/TextureEditor.cpp
    panels/ValueEditors.cpp
    viewport/AxisWidget.cpp
    viewport/Gizmo.cpp
    viewport/GizmoDrags.cpp
    viewport/ImportBar.cpp
    viewport/Markers.cpp
    viewport/NavigationDrag.cpp
    viewport/OrbitCamera.cpp
    viewport/Viewport.cpp
    viewport/ViewportControls.cpp
    widgets/CodeEdit.cpp
    widgets/ColorButton.cpp
    widgets/Dock.cpp
    widgets/FileDialogs.cpp
    widgets/NumberField.cpp
    widgets/PlainText.cpp
    widgets/Section.cpp
    widgets/Theme.cpp
    widgets/ThemedIcon.cpp
    widgets/Typing.cpp
    window/Commands.cpp
    window/CreateCommands.cpp
    window/EditCommands.cpp
    window/FileCommands.cpp
    window/Graphics.cpp
    window/MainWindow.cpp
    window/Menus.cpp
    window/ModelFiles.cpp
    window/RenderDialog.cpp
    window/SceneFiles.cpp
    window/StatusBar.cpp
    window/ViewCommands.cpp
)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(diorama_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
target_link_libraries(diorama_ui PUBLIC diorama_render Qt6::Widgets Qt6::OpenGLWidgets PRIVATE Qt6::Svg)
target_precompile_headers(diorama_ui PRIVATE <QtWidgets> <QOpenGLWidget> <glm/glm.hpp> <map> <span>)
