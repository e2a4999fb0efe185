<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.diorama.Diorama</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>Diorama</name>
  <summary>Arrange, light, animate and render 3D models</summary>
  <summary xml:lang="fr">Disposer, éclairer, animer et rendre des modèles 3D</summary>
  <developer_name>The Diorama authors</developer_name>
  <description>
    <p>Diorama is an editor for 3D scenes. It imports OBJ, glTF, FBX and other models, and lets you arrange, light,
      texture and animate them with full undo. It draws classic OpenGL lighting exactly, and can explain any pixel.</p>
    <p xml:lang="fr">Diorama est un éditeur de scènes 3D. Il importe des modèles OBJ, glTF, FBX et autres, et permet de
      les disposer, éclairer, texturer et animer, avec annulation complète. Il reproduit exactement l’éclairage OpenGL
      classique et peut expliquer n’importe quel pixel.</p>
  </description>
  <launchable type="desktop-id">org.diorama.Diorama.desktop</launchable>
  <provides>
    <binary>diorama</binary>
    <mediatype>application/x-diorama</mediatype>
    <mediatype>application/x-diorama+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
