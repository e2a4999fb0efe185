add_library(diorama_ui STATIC
    actions/CommandList.cpp
    actions/Commands.cpp
    commands/AnimateCommands.cpp
    commands/ArrangeCommands.cpp
    commands/CreateCommands.cpp
    commands/EditCommands.cpp
    commands/FileCommands.cpp
    commands/HelpCommands.cpp
    commands/ObjectCommands.cpp
    commands/PrefabCommands.cpp
    commands/SelectCommands.cpp
    commands/ToolCommands.cpp
    commands/ViewCommands.cpp
    dialogs/Graphics.cpp
    dialogs/ManualWindow.cpp
    dialogs/RenderDialog.cpp
    dialogs/ToolDialog.cpp
    docks/Dock.cpp
    docks/DockDrag.cpp
    files/ImportBar.cpp
    files/Importing.cpp
    files/ModelFiles.cpp
    files/Questions.cpp
    files/Saver.cpp
    files/SceneFiles.cpp
    keyboard/FlyKeys.cpp
    keyboard/KeyPlaces.cpp
    keyboard/ShortcutsByPlace.cpp
    keyboard/Typing.cpp
    library/FolderScan.cpp
    library/LibraryFolders.cpp
    library/LibraryPanel.cpp
    library/ThumbnailCache.cpp
    library/ThumbnailProcess.cpp
    library/Thumbnails.cpp
    library/TileDrag.cpp
    library/TileModel.cpp
    library/TilePainter.cpp
    library/TileUses.cpp
    library/TileView.cpp
    library/UnitBar.cpp
    outliner/ScenePanel.cpp
    outliner/SceneTree.cpp
    outliner/SceneTreeModel.cpp
    outliner/SceneTreeSelection.cpp
    panels/EffectsPanel.cpp
    panels/FramesPanel.cpp
    panels/HistoryView.cpp
    panels/InspectorPanel.cpp
    panels/MaterialListModel.cpp
    panels/MaterialPanel.cpp
    panels/ProblemsPanel.cpp
    panels/PropertiesPanel.cpp
    panels/ReportView.cpp
    panels/ShaderPanel.cpp
    placing/Footprint.cpp
    placing/Ghost.cpp
    placing/ImageTool.cpp
    placing/LaidTiles.cpp
    placing/Placeable.cpp
    placing/PlacingDrag.cpp
    placing/PlacingTool.cpp
    placing/Stance.cpp
    placing/TileLayer.cpp
    play/Gamepad.cpp
    play/Player.cpp
    prefabs/OpenPrefabBar.cpp
    prefabs/PrefabChooser.cpp
    prefabs/PrefabSummary.cpp
    prefabs/PrefabText.cpp
    prefabs/SourceWatcher.cpp
    prefabs/UpdateBar.cpp
    properties/CodeEditor.cpp
    properties/EditorFactory.cpp
    properties/KeyframeButton.cpp
    properties/LinkEditors.cpp
    properties/OpeningsEditor.cpp
    properties/OverrideMark.cpp
    properties/PropertyEditor.cpp
    properties/PropertyForm.cpp
    properties/ShaderEditors.cpp
    properties/SizeEditor.cpp
    properties/TextureEditor.cpp
    properties/ValueEditors.cpp
    scatter/FillPreview.cpp
    scatter/ScatterBrush.cpp
    scatter/ScatterForm.cpp
    scatter/ScatterList.cpp
    scatter/ScatterPanel.cpp
    scatter/ScatterSetup.cpp
    scatter/ScatterSources.cpp
    scatter/SettingField.cpp
    theme/NodeIcons.cpp
    theme/Theme.cpp
    theme/ThemedIcon.cpp
    timeline/TimelinePanel.cpp
    timeline/TrackPainter.cpp
    timeline/TrackView.cpp
    tools/BoxSelection.cpp
    tools/ClickSelector.cpp
    tools/GizmoDrag.cpp
    tools/Grips.cpp
    tools/Hotspot.cpp
    tools/ImageUses.cpp
    tools/MoveDrag.cpp
    tools/NavigationDrags.cpp
    tools/RotateDrag.cpp
    tools/RulerDrag.cpp
    tools/ScaleDrag.cpp
    tools/Scrolling.cpp
    tools/ShapeGrips.cpp
    tools/ViewportArea.cpp
    tools/ViewportControls.cpp
    tools/ViewportDrops.cpp
    viewport/Annotations.cpp
    viewport/AxisWidget.cpp
    viewport/Gizmo.cpp
    viewport/Markers.cpp
    viewport/OrbitCamera.cpp
    viewport/RenderWidget.cpp
    viewport/Revealing.cpp
    viewport/Tools.h
    viewport/ViewModes.cpp
    viewport/Viewport.cpp
    widgets/CodeEdit.cpp
    widgets/ColorButton.cpp
    widgets/FileDialogs.cpp
    widgets/Floating.cpp
    widgets/NoticeBar.cpp
    widgets/NumberField.cpp
    widgets/PlainText.cpp
    widgets/Section.cpp
    window/MainWindow.cpp
    window/Menus.cpp
    window/Panels.cpp
    window/StatusBar.cpp
    workspace/Jobs.cpp
    workspace/Playhead.cpp
    workspace/Wholes.cpp
    workspace/Workspace.cpp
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
