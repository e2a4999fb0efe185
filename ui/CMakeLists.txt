add_library(diorama_ui STATIC
    Jobs.cpp
    Workspace.cpp
    commands/AnimateCommands.cpp
    commands/ArrangeCommands.cpp
    commands/CommandList.cpp
    commands/Commands.cpp
    commands/CreateCommands.cpp
    commands/EditCommands.cpp
    commands/FileCommands.cpp
    commands/HelpCommands.cpp
    commands/ObjectCommands.cpp
    commands/SelectCommands.cpp
    commands/ShortcutsByPlace.cpp
    commands/ToolCommands.cpp
    commands/ToolDialog.cpp
    commands/ViewCommands.cpp
    files/ModelFiles.cpp
    files/Questions.cpp
    files/Saver.cpp
    files/SceneFiles.cpp
    panels/CodeEditor.cpp
    panels/EffectsPanel.cpp
    panels/FramesPanel.cpp
    panels/HistoryView.cpp
    panels/InspectorPanel.cpp
    panels/KeyButton.cpp
    panels/LinkEditors.cpp
    panels/MaterialListModel.cpp
    panels/MaterialPanel.cpp
    panels/ProblemsPanel.cpp
    panels/PropertiesPanel.cpp
    panels/PropertyEditor.cpp
    panels/PropertyForm.cpp
    panels/ReportView.cpp
    panels/ScenePanel.cpp
    panels/SceneTree.cpp
    panels/SceneTreeModel.cpp
    panels/SceneTreeSelection.cpp
    panels/ShaderEditors.cpp
    panels/ShaderPanel.cpp
    panels/SizeEditor.cpp
    panels/TextureEditor.cpp
    panels/ValueEditors.cpp
    play/Gamepad.cpp
    play/Player.cpp
    timeline/Playhead.cpp
    timeline/TimelinePanel.cpp
    timeline/TrackView.cpp
    timeline/TrackViewPainting.cpp
    viewport/Annotations.cpp
    viewport/AxisWidget.cpp
    viewport/Gizmo.cpp
    viewport/GizmoDrag.cpp
    viewport/Grips.cpp
    viewport/ImportBar.cpp
    viewport/Markers.cpp
    viewport/MoveDrag.cpp
    viewport/NavigationDrags.cpp
    viewport/OrbitCamera.cpp
    viewport/PointerDrags.cpp
    viewport/RenderWidget.cpp
    viewport/Tools.h
    viewport/Scrolling.cpp
    viewport/Viewport.cpp
    viewport/ViewportArea.cpp
    viewport/ViewportClicks.cpp
    viewport/ViewportControls.cpp
    viewport/ViewportDrawing.cpp
    viewport/ViewportDrops.cpp
    widgets/CodeEdit.cpp
    widgets/ColorButton.cpp
    widgets/Dock.cpp
    widgets/DockDrag.cpp
    widgets/FileDialogs.cpp
    widgets/Floating.cpp
    widgets/KeyPlaces.cpp
    widgets/NumberField.cpp
    widgets/PlainText.cpp
    widgets/Section.cpp
    widgets/Theme.cpp
    widgets/ThemedIcon.cpp
    widgets/Typing.cpp
    window/Graphics.cpp
    window/MainWindow.cpp
    window/MainWindowPanels.cpp
    window/ManualWindow.cpp
    window/Menus.cpp
    window/RenderDialog.cpp
    window/StatusBar.cpp
)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(diorama_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
target_link_libraries(diorama_ui PUBLIC diorama_render Qt6::Widgets Qt6::OpenGLWidgets PRIVATE Qt6::Svg)
target_precompile_headers(diorama_ui PRIVATE <QtWidgets> <QOpenGLWidget> <glm/glm.hpp> <map> <span>)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.json)
qt_add_resources(diorama_ui examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(diorama_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${pages})

# Only SDL's headers are needed here; the library is loaded when play mode starts.
if(sdl2_FOUND)
    target_include_directories(diorama_ui SYSTEM PRIVATE ${sdl2_INCLUDE_DIRS})
    target_compile_definitions(diorama_ui PUBLIC DIORAMA_HAS_SDL)
endif()
