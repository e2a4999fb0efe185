<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Diorama</name>
    <message>
        <source> (and %1 more like it)</source>
        <translation> (et %1 de plus du même genre)</translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (désactivé)</translation>
    </message>
    <message>
        <source>%1 Base</source>
        <translation>Base de %1</translation>
    </message>
    <message>
        <source>%1 Group</source>
        <translation>Groupe %1</translation>
    </message>
    <message>
        <source>%1 animation</source>
        <translation>animation de « %1 »</translation>
    </message>
    <message>
        <source>%1 differs from the image in this scene.</source>
        <translation>%1 diffère de l’image de cette scène.</translation>
    </message>
    <message>
        <source>%1 has changed since its prefab was made.</source>
        <translation>%1 a changé depuis la création de son préfabriqué.</translation>
    </message>
    <message>
        <source>%1 is a normal map for DirectX, so its relief is upside down. Use the one for OpenGL.</source>
        <translation>%1 est une carte de normales pour DirectX : son relief est inversé. Utilisez celle pour OpenGL.</translation>
    </message>
    <message>
        <source>%1 is given twice, and the later one is kept</source>
        <translation>%1 est indiqué deux fois, et seul le dernier est conservé</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Il manque %1.</translation>
    </message>
    <message>
        <source>%1 is missing. Click to choose an image.</source>
        <translation>Il manque %1. Cliquez pour choisir une image.</translation>
    </message>
    <message>
        <source>%1 is not available without a window. Install Mesa's EGL and software drivers (on Debian: libegl-mesa0 and libgl1-mesa-dri).</source>
        <translation>%1 n’est pas disponible sans fenêtre. Installez les pilotes EGL et logiciels de Mesa (sous Debian : libegl-mesa0 et libgl1-mesa-dri).</translation>
    </message>
    <message>
        <source>%1 is not used, since %2 fills its slot.</source>
        <translation>%1 n’est pas utilisé, car %2 occupe son emplacement.</translation>
    </message>
    <message>
        <source>%1 is not used, since its name does not say what it is. Drop it on a slot of the material.</source>
        <translation>%1 n’est pas utilisé, car son nom ne dit pas son rôle. Déposez-le sur un emplacement du matériau.</translation>
    </message>
    <message>
        <source>%1 is not used, since what it was dropped on is gone.</source>
        <translation>%1 n’est pas utilisé, car sa cible a disparu.</translation>
    </message>
    <message>
        <source>%1 is not used: invert this glossiness map to get a roughness map.</source>
        <translation>%1 n’est pas utilisé : inversez cette carte de brillance pour obtenir une carte de rugosité.</translation>
    </message>
    <message>
        <source>%1 is open here already.</source>
        <translation>%1 est déjà ouvert ici.</translation>
    </message>
    <message>
        <source>%1 is open in another window, so the other files were not imported.</source>
        <translation>%1 est ouvert dans une autre fenêtre : les autres fichiers n’ont pas été importés.</translation>
    </message>
    <message>
        <source>%1 problems</source>
        <translation>%1 problèmes</translation>
    </message>
    <message>
        <source>%1 section</source>
        <translation>Section %1</translation>
    </message>
    <message>
        <source>%1 shader, line %2: %3</source>
        <translation>shader %1, ligne %2 : %3</translation>
    </message>
    <message>
        <source>%1 shader: %2</source>
        <translation>shader %1 : %2</translation>
    </message>
    <message>
        <source>%1 texture</source>
        <translation>Texture « %1 »</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 was changed elsewhere, so its earlier steps can no longer be undone.</source>
        <translation>%1 a été modifié ailleurs : ses étapes antérieures ne peuvent plus être annulées.</translation>
    </message>
    <message>
        <source>%1 wide, %2 high and %3 deep — %4</source>
        <translation>%1 de large, %2 de haut et %3 de profondeur — %4</translation>
    </message>
    <message>
        <source>%1 × %2 pixels.</source>
        <translation>%1 × %2 pixels.</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1, %2 × %3</translation>
    </message>
    <message>
        <source>%1, back</source>
        <translation>%1, face arrière</translation>
    </message>
    <message>
        <source>%1, front</source>
        <translation>%1, face avant</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>an action and its object</comment>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1: ambient</source>
        <translation>%1 : ambiante</translation>
    </message>
    <message>
        <source>%1: another editor has it open too</source>
        <translation>%1 : ce fichier est aussi ouvert dans un autre éditeur</translation>
    </message>
    <message>
        <source>%1: diffuse</source>
        <translation>%1 : diffuse</translation>
    </message>
    <message>
        <source>%1: it brings lights of its own, which add to those of the scene</source>
        <translation>%1 : il apporte ses propres lumières, qui s’ajoutent à celles de la scène</translation>
    </message>
    <message>
        <source>%1: it holds several models, and only %2 is read. It also has %3. To read another, name it as in %1/%4</source>
        <translation>%1 : elle contient plusieurs modèles, et seul %2 est lu. Elle contient aussi %3. Pour en lire un autre, nommez-le ainsi : %1/%4</translation>
    </message>
    <message>
        <source>%1: its effects are left out; open it to see them</source>
        <translation>%1: ses effets sont ignorés ; ouvrez ce fichier pour les voir</translation>
    </message>
    <message>
        <source>%1: specular</source>
        <translation>%1 : spéculaire</translation>
    </message>
    <message>
        <source>%1: the Library lists at most %L2 files</source>
        <translation>%1 : la Bibliothèque liste au plus %L2 fichiers</translation>
    </message>
    <message>
        <source>%1: the folder is missing or cannot be read</source>
        <translation>%1 : le dossier est introuvable ou illisible</translation>
    </message>
    <message>
        <source>%L1 Materials</source>
        <translation>%L1 matériaux</translation>
    </message>
    <message>
        <source>%L1 Objects</source>
        <translation>%L1 objets</translation>
    </message>
    <message>
        <source>%L1 added</source>
        <translation>%L1 en plus</translation>
    </message>
    <message>
        <source>%L1 image files differ from the images in this scene.</source>
        <translation>%L1 fichiers d’image diffèrent des images de cette scène.</translation>
    </message>
    <message>
        <source>%L1 images</source>
        <translation>%L1 images</translation>
    </message>
    <message>
        <source>%L1 objects are selected. A change applies to them all.</source>
        <translation>%L1 objets sont sélectionnés. Toute modification s’applique à chacun d’eux.</translation>
    </message>
    <message>
        <source>%L1 overrides</source>
        <translation>%L1 surcharges</translation>
    </message>
    <message>
        <source>&amp;About Diorama</source>
        <translation>À &amp;propos de Diorama</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>A&amp;jouter</translation>
    </message>
    <message>
        <source>&amp;Align</source>
        <translation>Align&amp;er</translation>
    </message>
    <message>
        <source>&amp;Align to the Surface</source>
        <translation>Aligner sur la &amp;surface</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Tout</translation>
    </message>
    <message>
        <source>&amp;Apply Overrides to Prefab</source>
        <translation>&amp;Appliquer les surcharges au préfabriqué</translation>
    </message>
    <message>
        <source>&amp;Axes</source>
        <translation>&amp;Axes</translation>
    </message>
    <message>
        <source>&amp;Children</source>
        <translation>&amp;Enfants</translation>
    </message>
    <message>
        <source>&amp;Close Prefab</source>
        <translation>&amp;Fermer le préfabriqué</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Delete Clip</source>
        <translation>&amp;Supprimer le clip</translation>
    </message>
    <message>
        <source>&amp;Drop to the Floor</source>
        <translation>Faire tom&amp;ber au sol</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Export Scene…</source>
        <translation>Exporter la s&amp;cène…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Filter the Tree</source>
        <translation>&amp;Filtrer l’arborescence</translation>
    </message>
    <message>
        <source>&amp;Flip Normals</source>
        <translation>&amp;Inverser les normales</translation>
    </message>
    <message>
        <source>&amp;Frame Selection</source>
        <translation>Cadrer la sélecti&amp;on</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Plein écran</translation>
    </message>
    <message>
        <source>&amp;Gamepad…</source>
        <translation>&amp;Manette…</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Grille</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>&amp;Grouper</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Inverser</translation>
    </message>
    <message>
        <source>&amp;Isolate</source>
        <translation>&amp;Isoler</translation>
    </message>
    <message>
        <source>&amp;Key the Transform</source>
        <translation>&amp;Insérer des clés de transformation</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;Leave Children in Place</source>
        <translation>&amp;Laisser les enfants en place</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>Thème c&amp;lair</translation>
    </message>
    <message>
        <source>&amp;Lock or Unlock</source>
        <translation>&amp;Verrouiller ou déverrouiller</translation>
    </message>
    <message>
        <source>&amp;Make Prefab</source>
        <translation>&amp;Créer un préfabriqué</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>&amp;Material</source>
        <translation>M&amp;atériau</translation>
    </message>
    <message>
        <source>&amp;Merge Duplicate Materials</source>
        <translation>&amp;Fusionner les matériaux en double</translation>
    </message>
    <message>
        <source>&amp;Named Views</source>
        <translation>Vues &amp;nommées</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>&amp;New Clip</source>
        <translation>&amp;Nouveau clip</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>&amp;Rien</translation>
    </message>
    <message>
        <source>&amp;Object</source>
        <translation>&amp;Objet</translation>
    </message>
    <message>
        <source>&amp;Open Prefab</source>
        <translation>&amp;Ouvrir le préfabriqué</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Orthographic</source>
        <translation>Ort&amp;hographique</translation>
    </message>
    <message>
        <source>&amp;Parent</source>
        <translation>&amp;Parent</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>&amp;Pilot Camera</source>
        <translation>&amp;Piloter la caméra</translation>
    </message>
    <message>
        <source>&amp;Pivot</source>
        <translation>&amp;Pivot</translation>
    </message>
    <message>
        <source>&amp;Place Prefab…</source>
        <translation>&amp;Placer un préfabriqué…</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Lecture ou pause</translation>
    </message>
    <message>
        <source>&amp;Prefab</source>
        <translation>&amp;Préfabriqué</translation>
    </message>
    <message>
        <source>&amp;Purge Unused Materials</source>
        <translation>&amp;Purger les matériaux inutilisés</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Recompute Normals…</source>
        <translation>&amp;Recalculer les normales…</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir %1</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>&amp;Revert Overrides</source>
        <translation>&amp;Rétablir les surcharges</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>&amp;Save This View…</source>
        <translation>&amp;Enregistrer cette vue…</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Sélection</translation>
    </message>
    <message>
        <source>&amp;Shortcuts…</source>
        <translation>Raccourci&amp;s…</translation>
    </message>
    <message>
        <source>&amp;Snap</source>
        <translation>&amp;Aimanter</translation>
    </message>
    <message>
        <source>&amp;Start Panel</source>
        <translation>&amp;Panneau d’accueil</translation>
    </message>
    <message>
        <source>&amp;Statistics</source>
        <translation>&amp;Statistiques</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>Ou&amp;tils</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutoriel</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler %1</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>&amp;Dégrouper</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>F&amp;enêtre</translation>
    </message>
    <message>
        <source>--%1 needs a first and last number from 0 to %2, such as 0:47.</source>
        <translation>--%1 attend un premier et un dernier numéro de 0 à %2, par exemple 0:47.</translation>
    </message>
    <message>
        <source>--%1 needs a left, top, width and height, such as 100,50,640,360.</source>
        <translation>--%1 attend un bord gauche, un bord supérieur, une largeur et une hauteur, par exemple 100,50,640,360.</translation>
    </message>
    <message>
        <source>--%1 needs a number from %2 to %3.</source>
        <translation>--%1 attend un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number from %2 to %3.</source>
        <translation>--%1 attend un nombre entier de %2 à %3.</translation>
    </message>
    <message>
        <source>--%1 needs a width and height from 1 to %2, such as 1280x720.</source>
        <translation>--%1 attend une largeur et une hauteur de 1 à %2, par exemple 1280x720.</translation>
    </message>
    <message>
        <source>1 is no antialiasing. Above 4, that many frames are drawn and averaged.</source>
        <translation>1 désactive l’anticrénelage. Au-delà de 4, autant d’images sont dessinées, puis moyennées.</translation>
    </message>
    <message>
        <source>1 override</source>
        <translation>1 surcharge</translation>
    </message>
    <message>
        <source>1 problem</source>
        <translation>1 problème</translation>
    </message>
    <message>
        <source>3 × 3 Kernel</source>
        <translation>Noyau 3 × 3</translation>
    </message>
    <message>
        <source>A click on any of its children selects all of it. A double click goes inside.</source>
        <translation>Un clic sur l’un de ses enfants le sélectionne en entier. Un double-clic y entre.</translation>
    </message>
    <message>
        <source>A copy of “%1” does not take its position keys, which would keep the two on top of each other.</source>
        <translation>Une copie de « %1 » ne reprend pas ses clés de position, qui maintiendraient les deux objets l’un sur l’autre.</translation>
    </message>
    <message>
        <source>A distance of 0 is a round one that suits the zoom.</source>
        <translation>Une distance de 0 donne une valeur ronde adaptée au zoom.</translation>
    </message>
    <message>
        <source>A mesh with no UVs is mapped as a box.</source>
        <translation>Un maillage sans UV reçoit un placage en boîte.</translation>
    </message>
    <message>
        <source>A mesh's own colours, if it has any, replace the ambient and diffuse colours.</source>
        <translation>Les couleurs des sommets du maillage, s’il en a, remplacent les couleurs ambiante et diffuse.</translation>
    </message>
    <message>
        <source>A part of the prefab “%1” cannot be split here. Open the prefab, or unpack the placement.</source>
        <translation>Une partie du préfabriqué « %1 » ne peut pas être séparée ici. Ouvrez le préfabriqué, ou dissociez l’exemplaire.</translation>
    </message>
    <message>
        <source>A picture has at most %L1 pixels. Draw a larger one in regions.</source>
        <translation>Une image compte au plus %L1 pixels. Au-delà, rendez-la par régions.</translation>
    </message>
    <message>
        <source>A plane uses only X and Z. For a wall, these are its length, height and thickness.</source>
        <translation>Un plan n’utilise que X et Z. Pour un mur, ce sont sa longueur, sa hauteur et son épaisseur.</translation>
    </message>
    <message>
        <source>A shader with an endless loop may be what stopped Diorama, so your own shaders are off until you choose View › Run Own Shaders.</source>
        <translation>Un shader à boucle infinie a peut-être bloqué Diorama : vos shaders restent désactivés jusqu’à ce que vous choisissiez Affichage › Exécuter vos shaders.</translation>
    </message>
    <message>
        <source>A wall has at most %1 doors and windows.</source>
        <translation>Un mur compte au plus %1 portes et fenêtres.</translation>
    </message>
    <message>
        <source>A&amp;nimate</source>
        <translation>A&amp;nimation</translation>
    </message>
    <message>
        <source>About Diorama</source>
        <translation>À propos</translation>
    </message>
    <message>
        <source>About its X</source>
        <translation>Autour de X</translation>
    </message>
    <message>
        <source>About its Y</source>
        <translation>Autour de Y</translation>
    </message>
    <message>
        <source>About its Z</source>
        <translation>Autour de Z</translation>
    </message>
    <message>
        <source>Above zero, pixels less opaque than this are left out, and the rest are solid.</source>
        <translation>Au-dessus de zéro, les pixels moins opaques que ce seuil sont omis, et les autres sont pleins.</translation>
    </message>
    <message>
        <source>Active Object</source>
        <translation>Objet actif</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter « %1 »</translation>
    </message>
    <message>
        <source>Add Camera</source>
        <translation>Ajouter une caméra</translation>
    </message>
    <message>
        <source>Add Clip Plane</source>
        <translation>Ajouter un plan de coupe</translation>
    </message>
    <message>
        <source>Add Effect</source>
        <translation>Ajouter un effet</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ajouter un dossier</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Add Group</source>
        <translation>Ajouter un groupe</translation>
    </message>
    <message>
        <source>Add Light</source>
        <translation>Ajouter une lumière</translation>
    </message>
    <message>
        <source>Add Motion</source>
        <translation>Ajouter un mouvement</translation>
    </message>
    <message>
        <source>Add Opening</source>
        <translation>Ajouter une ouverture</translation>
    </message>
    <message>
        <source>Add Prefabs</source>
        <translation>Ajouter des préfabriqués</translation>
    </message>
    <message>
        <source>Add Room</source>
        <translation>Ajouter une pièce</translation>
    </message>
    <message>
        <source>Add Shape</source>
        <translation>Ajouter une forme</translation>
    </message>
    <message>
        <source>Add a door</source>
        <translation>Ajouter une porte</translation>
    </message>
    <message>
        <source>Add a folder to the Library</source>
        <translation>Ajouter un dossier à la Bibliothèque</translation>
    </message>
    <message>
        <source>Add a ground</source>
        <translation>Ajouter un sol</translation>
    </message>
    <message>
        <source>Add a window</source>
        <translation>Ajouter une fenêtre</translation>
    </message>
    <message>
        <source>Add effect</source>
        <translation>Ajouter un effet</translation>
    </message>
    <message>
        <source>Add the things to scatter, or drop models or prefabs here.</source>
        <translation>Ajoutez ce qu’il faut disperser, ou déposez ici des modèles ou des préfabriqués.</translation>
    </message>
    <message>
        <source>Add to the List</source>
        <translation>Ajouter à la liste</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>Additif</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Visée</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Aligner</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>All P&amp;lacements</source>
        <translation>Tous les e&amp;xemplaires</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>All missing files were found.</source>
        <translation>Tous les fichiers manquants ont été trouvés.</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>Direction</translation>
    </message>
    <message>
        <source>Along</source>
        <comment>a wall</comment>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Along %1</source>
        <translation>Selon %1</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>Ambiante</translation>
    </message>
    <message>
        <source>Ambient Alone</source>
        <translation>Ambiante seule</translation>
    </message>
    <message>
        <source>Ambient light</source>
        <translation>Lum. ambiante</translation>
    </message>
    <message>
        <source>Amethyst</source>
        <translation>Améthyste</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>An archive is binary: send the output to a file.</source>
        <translation>Une archive est binaire : redirigez la sortie vers un fichier.</translation>
    </message>
    <message>
        <source>An array adds at most %L1 objects, and this one would add %L2.</source>
        <translation>Un réseau ajoute au plus %L1 objets, et celui-ci en ajouterait %L2.</translation>
    </message>
    <message>
        <source>An editor for 3D scenes, under the MIT licence.</source>
        <translation>Un éditeur de scènes 3D, sous licence MIT.</translation>
    </message>
    <message>
        <source>An equirectangular image, twice as wide as it is high. It may be HDR.</source>
        <translation>Une image équirectangulaire, deux fois plus large que haute. Elle peut être HDR.</translation>
    </message>
    <message>
        <source>An object cannot be put inside itself.</source>
        <translation>Un objet ne peut pas être placé dans lui-même.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Angle to rotate by</source>
        <translation>Angle de rotation</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>Another editor has it open.</source>
        <translation>Le fichier est ouvert dans un autre éditeur.</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Sens antihoraire</translation>
    </message>
    <message>
        <source>Aperture</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translation>Appliquer « %1 »</translation>
    </message>
    <message>
        <source>Apply %L1 Maps</source>
        <translation>Appliquer %L1 textures</translation>
    </message>
    <message>
        <source>Apply Overrides to Prefab</source>
        <translation>Appliquer les surcharges au préfabriqué</translation>
    </message>
    <message>
        <source>Apply a Preset</source>
        <translation>Appliquer un préréglage</translation>
    </message>
    <message>
        <source>Apply to Prefab</source>
        <translation>Appliquer au préfabriqué</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Aire</translation>
    </message>
    <message>
        <source>Arra&amp;y</source>
        <translation>&amp;Réseau</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>As backdrop</source>
        <translation>En fond</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Attribuer</translation>
    </message>
    <message>
        <source>Assign Material</source>
        <translation>Attribuer le matériau</translation>
    </message>
    <message>
        <source>Assign to the Selection</source>
        <translation>Attribuer à la sélection</translation>
    </message>
    <message>
        <source>At distance d the light is divided by C + L·d + Q·d².</source>
        <translation>À la distance d, la lumière est divisée par C + L·d + Q·d².</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Atténuation</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attributs</translation>
    </message>
    <message>
        <source>Avoid objects</source>
        <translation>Éviter les objets</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Axes</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Axe</translation>
    </message>
    <message>
        <source>Axis of the other object</source>
        <translation>Axe de l’autre objet</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Arrière</translation>
    </message>
    <message>
        <source>Back (−Z)</source>
        <translation>À l’arrière (−Z)</translation>
    </message>
    <message>
        <source>Back Wall</source>
        <translation>Mur du fond</translation>
    </message>
    <message>
        <source>Back and forth</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Back faces</source>
        <translation>Faces arrière</translation>
    </message>
    <message>
        <source>Back material</source>
        <translation>Matériau arr.</translation>
    </message>
    <message>
        <source>Back mode</source>
        <translation>Mode arrière</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Arrière-plan</translation>
    </message>
    <message>
        <source>Ball</source>
        <translation>Boule</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Billboard</source>
        <translation>Billboard</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mélange</translation>
    </message>
    <message>
        <source>Blend colour</source>
        <translation>Coul. mélange</translation>
    </message>
    <message>
        <source>Blending, at an opacity of %1</source>
        <translation>Mélange, à une opacité de %1</translation>
    </message>
    <message>
        <source>Blinn (half vector)</source>
        <translation>Blinn (demi-vecteur)</translation>
    </message>
    <message>
        <source>Bloom</source>
        <translation>Halo lumineux</translation>
    </message>
    <message>
        <source>Blur</source>
        <translation>Flou</translation>
    </message>
    <message>
        <source>Bob</source>
        <translation>Flottement</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>Bottom (−Y)</source>
        <translation>En bas (−Y)</translation>
    </message>
    <message>
        <source>Bottom row</source>
        <translation>Ligne du bas</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Boîte</translation>
    </message>
    <message>
        <source>Brush radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Brushed Steel</source>
        <translation>Acier brossé</translation>
    </message>
    <message>
        <source>Building levels of detail (ms)</source>
        <translation>Niveaux de détail (ms)</translation>
    </message>
    <message>
        <source>Bump</source>
        <translation>Bosselage</translation>
    </message>
    <message>
        <source>Buries this share of each one's height, which hides roots and the bases of tiles.</source>
        <translation>Enterre cette part de la hauteur de chacun, ce qui cache les racines et le socle des tuiles.</translation>
    </message>
    <message>
        <source>C</source>
        <comment>centre</comment>
        <translation>C</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Caméra</translation>
    </message>
    <message>
        <source>Camera at This View</source>
        <translation>Caméra depuis cette vue</translation>
    </message>
    <message>
        <source>Camera's Frustum and Culling</source>
        <translation>Volume de vue de la caméra et objets éliminés</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Caméras</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cap colour</source>
        <translation>Couleur coupe</translation>
    </message>
    <message>
        <source>Cap the cut</source>
        <translation>Boucher</translation>
    </message>
    <message>
        <source>Caps</source>
        <translation>Couvercles</translation>
    </message>
    <message>
        <source>Car</source>
        <translation>Voiture</translation>
    </message>
    <message>
        <source>Casts shadows</source>
        <translation>Ombre portée</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centimètres</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Centre</source>
        <comment>verb</comment>
        <translation>Centrer</translation>
    </message>
    <message>
        <source>Centre of Bounds</source>
        <translation>Centre des limites</translation>
    </message>
    <message>
        <source>Centre of Origins</source>
        <translation>Centre des origines</translation>
    </message>
    <message>
        <source>Centres in X</source>
        <translation>Centres en X</translation>
    </message>
    <message>
        <source>Centres in Y</source>
        <translation>Centres en Y</translation>
    </message>
    <message>
        <source>Centres in Z</source>
        <translation>Centres en Z</translation>
    </message>
    <message>
        <source>Chair ##</source>
        <translation>Chaise ##</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier « %1 »</translation>
    </message>
    <message>
        <source>Change %1 Texture</source>
        <translation>Modifier la texture « %1 »</translation>
    </message>
    <message>
        <source>Change Interpolation</source>
        <translation>Modifier l’interpolation</translation>
    </message>
    <message>
        <source>Change Sky</source>
        <translation>Modifier le ciel</translation>
    </message>
    <message>
        <source>Change Unit</source>
        <translation>Modifier l’unité</translation>
    </message>
    <message>
        <source>Change Up Axis</source>
        <translation>Modifier l’axe vertical</translation>
    </message>
    <message>
        <source>Changed files</source>
        <translation>Fichiers modifiés</translation>
    </message>
    <message>
        <source>Changed images</source>
        <translation>Images modifiées</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>Damier</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Somme de contrôle</translation>
    </message>
    <message>
        <source>Choose Tools &gt; Inspect a Pixel, and click in the viewport to see why that pixel has its colour.</source>
        <translation>Choisissez Outils &gt; Inspecter un pixel, puis cliquez dans la vue 3D pour savoir d’où vient la couleur de ce pixel.</translation>
    </message>
    <message>
        <source>Choose a Model</source>
        <translation>Choisir un modèle</translation>
    </message>
    <message>
        <source>Choose a command, click the field below, and press its new keys.</source>
        <translation>Choisissez une commande, puis tapez ses touches dans le champ.</translation>
    </message>
    <message>
        <source>Choose the Folder to Search</source>
        <translation>Choisir le dossier où chercher</translation>
    </message>
    <message>
        <source>Choose the size, then press Render.</source>
        <translation>Choisissez la taille, puis cliquez sur Rendre.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Choosing one of a set such as posx, negx and so on loads all six.</source>
        <translation>Choisir une image d’une série telle que posx, negx, etc. charge les six.</translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation>Chrome</translation>
    </message>
    <message>
        <source>Clamp to edge</source>
        <translation>Étendre le bord</translation>
    </message>
    <message>
        <source>Classic OpenGL</source>
        <translation>OpenGL classique</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Clear &amp;History…</source>
        <translation>Effacer l’&amp;historique…</translation>
    </message>
    <message>
        <source>Clear History</source>
        <translation>Effacer l’historique</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Effacer le filtre</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Effacer la recherche</translation>
    </message>
    <message>
        <source>Click + or drop a folder here, to list its models, scenes, images and skies.</source>
        <translation>Cliquez sur + ou déposez un dossier ici pour lister ses modèles, scènes, images et ciels.</translation>
    </message>
    <message>
        <source>Click a pixel to see why it has its colour    Then orbit, to see N, L, V and R from the side</source>
        <translation>Cliquez sur un pixel pour expliquer sa couleur    Orbitez ensuite pour voir N, L, V et R de côté</translation>
    </message>
    <message>
        <source>Click a point on one side, then the corner, then a point on the other side    Esc: stop</source>
        <translation>Cliquez un point d’un côté, puis le sommet, puis un point de l’autre côté    Échap : arrêter</translation>
    </message>
    <message>
        <source>Click a vertex or a surface to make it the pivot    Esc: cancel</source>
        <translation>Cliquez sur un sommet ou une surface pour y placer le pivot    Échap : annuler</translation>
    </message>
    <message>
        <source>Click an object to texture it with this image    Esc: end</source>
        <translation>Cliquez sur un objet pour le texturer avec cette image    Échap : terminer</translation>
    </message>
    <message>
        <source>Click in the viewport to make this image the sky    Esc: end</source>
        <translation>Cliquez dans la vue pour faire de cette image le ciel    Échap : terminer</translation>
    </message>
    <message>
        <source>Click or drag: select    Shift: add    Middle or Alt+drag: orbit, with Shift: pan    Right+WASD: fly    Wheel: zoom    F: frame</source>
        <translation>Clic ou glisser : sélectionner    Maj : ajouter    Milieu ou Alt+glisser : orbiter, avec Maj : décaler    Droit+ZQSD : voler    Molette : zoom    F : cadrer</translation>
    </message>
    <message>
        <source>Click the diamond beside a property to set a key. Then move along the ruler and change the value: that sets the next.</source>
        <translation>Cliquez sur le losange à côté d’une propriété pour insérer une clé. Avancez ensuite sur la règle et modifiez la valeur : la clé suivante est insérée.</translation>
    </message>
    <message>
        <source>Click the next point    Shift: along an axis    Esc: cancel</source>
        <translation>Cliquez le point suivant    Maj : le long d’un axe    Échap : annuler</translation>
    </message>
    <message>
        <source>Click to choose an image, or drop one here.</source>
        <translation>Cliquez pour choisir une image, ou déposez-en une ici.</translation>
    </message>
    <message>
        <source>Click two points. They snap to vertices, cuts and surfaces.    Shift: along an axis    Esc: stop</source>
        <translation>Cliquez sur deux points. Ils s’aimantent aux sommets, aux coupes et aux surfaces.    Maj : selon un axe    Échap : arrêter</translation>
    </message>
    <message>
        <source>Click: place    Drag: lay tiles, with Shift: a rectangle    R: turn, with Shift: a little    Ctrl: snap    Esc: end</source>
        <translation>Clic : placer    Glisser : poser des tuiles, avec Maj : un rectangle    R : tourner, avec Maj : un peu    Ctrl : aimanter    Échap : terminer</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Clip</source>
        <comment>coordinates</comment>
        <translation>Découpage</translation>
    </message>
    <message>
        <source>Clip Plane</source>
        <translation>Plan de coupe</translation>
    </message>
    <message>
        <source>Clip Plane (Section)</source>
        <translation>Plan de coupe (section)</translation>
    </message>
    <message>
        <source>Clip Settings</source>
        <translation>Réglages du clip</translation>
    </message>
    <message>
        <source>Clip planes</source>
        <translation>Plans de coupe</translation>
    </message>
    <message>
        <source>Clip settings</source>
        <translation>Réglages du clip</translation>
    </message>
    <message>
        <source>Clippable</source>
        <translation>Découpable</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Sens horaire</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Close Win&amp;dow</source>
        <translation>Fer&amp;mer la fenêtre</translation>
    </message>
    <message>
        <source>Close this panel</source>
        <translation>Fermer ce panneau</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Colour clamped to 1</source>
        <translation>Couleur limitée à 1</translation>
    </message>
    <message>
        <source>Colour picker</source>
        <translation>Sélecteur de couleur</translation>
    </message>
    <message>
        <source>Colour space</source>
        <translation>Colorimétrie</translation>
    </message>
    <message>
        <source>Colours the reflections of a non-metal.</source>
        <translation>Colore les reflets d’un matériau non métallique.</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>Combinaison</translation>
    </message>
    <message>
        <source>Command name</source>
        <translation>Nom de la commande</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Commandes :</translation>
    </message>
    <message>
        <source>Compiler's verdict</source>
        <translation>Résultat de la compilation</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Cône</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Convertir</translation>
    </message>
    <message>
        <source>Convert Materials</source>
        <translation>Convertir les matériaux</translation>
    </message>
    <message>
        <source>Convert to C&amp;lassic</source>
        <translation>Convertir en c&amp;lassique</translation>
    </message>
    <message>
        <source>Convert to Classic</source>
        <translation>Convertir en classique</translation>
    </message>
    <message>
        <source>Convert to Metal / &amp;Roughness</source>
        <translation>Convertir en métal / &amp;rugosité</translation>
    </message>
    <message>
        <source>Convert to Metal / Roughness</source>
        <translation>Convertir en métal / rugosité</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordonnées</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Cuivre</translation>
    </message>
    <message>
        <source>Copy Keys</source>
        <translation>Copier les clés</translation>
    </message>
    <message>
        <source>Copy the list</source>
        <translation>Copier la liste</translation>
    </message>
    <message>
        <source>Coral</source>
        <translation>Corail</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Sommet</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Cover the selected surfaces, or the ground</source>
        <translation>Couvrir les surfaces sélectionnées, ou le sol</translation>
    </message>
    <message>
        <source>Crease angle</source>
        <translation>Angle d’arête</translation>
    </message>
    <message>
        <source>Ctrl: do not snap</source>
        <translation>Ctrl : ne pas aimanter</translation>
    </message>
    <message>
        <source>Ctrl: snap</source>
        <translation>Ctrl : aimanter</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>Cull</source>
        <translation>Élimination</translation>
    </message>
    <message>
        <source>Cut-out</source>
        <translation>Seuil alpha</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Angle limite</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Cylindre</translation>
    </message>
    <message>
        <source>Cylindrical</source>
        <translation>Cylindrique</translation>
    </message>
    <message>
        <source>DDS images in the format %1 cannot be read; save it as DXT1, DXT3, DXT5 or PNG</source>
        <translation>les images DDS au format %1 sont illisibles ; enregistrez-la en DXT1, DXT3, DXT5 ou PNG</translation>
    </message>
    <message>
        <source>DIORAMA_GPU asks for “%1”, but the drivers here are: %2</source>
        <translation>DIORAMA_GPU demande « %1 », mais les pilotes présents sont : %2</translation>
    </message>
    <message>
        <source>Dash and dot</source>
        <translation>Trait-point</translation>
    </message>
    <message>
        <source>Dash length</source>
        <translation>Longueur tiret</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Tirets</translation>
    </message>
    <message>
        <source>Dashes</source>
        <translation>Tirets</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>Su&amp;pprimer</translation>
    </message>
    <message>
        <source>Dead zone</source>
        <translation>Zone morte</translation>
    </message>
    <message>
        <source>Decal</source>
        <translation>Décalcomanie</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Delete Clip</source>
        <translation>Supprimer le clip</translation>
    </message>
    <message>
        <source>Delete Effect</source>
        <translation>Supprimer l’effet</translation>
    </message>
    <message>
        <source>Delete Key</source>
        <translation>Supprimer la clé</translation>
    </message>
    <message>
        <source>Delete Keys</source>
        <translation>Supprimer les clés</translation>
    </message>
    <message>
        <source>Delete Materials</source>
        <translation>Supprimer les matériaux</translation>
    </message>
    <message>
        <source>Delete Prefab</source>
        <translation>Supprimer le préfabriqué</translation>
    </message>
    <message>
        <source>Delete effect</source>
        <translation>Supprimer l’effet</translation>
    </message>
    <message>
        <source>Delete material</source>
        <translation>Supprimer le matériau</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Depth buffer</source>
        <translation>Tampon de profondeur</translation>
    </message>
    <message>
        <source>Describe a scene or model.</source>
        <translation>Décrire une scène ou un modèle.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Diagonals</source>
        <translation>Diagonales</translation>
    </message>
    <message>
        <source>Diffuse</source>
        <translation>Diffuse</translation>
    </message>
    <message>
        <source>Diffuse Alone</source>
        <translation>Diffuse seule</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Dimensions</translation>
    </message>
    <message>
        <source>Dimensions %1</source>
        <translation>Dimensions %1</translation>
    </message>
    <message>
        <source>Diorama did not close properly. The last change was at %1.</source>
        <translation>Diorama ne s’est pas fermé correctement. La dernière modification date du %1.</translation>
    </message>
    <message>
        <source>Diorama needs %1, which this display's graphics driver does not offer. Update the driver, or start Diorama with LIBGL_ALWAYS_SOFTWARE=1 to draw in software.</source>
        <translation>Diorama nécessite %1, que le pilote graphique de cet affichage ne propose pas. Mettez le pilote à jour, ou lancez Diorama avec LIBGL_ALWAYS_SOFTWARE=1 pour un rendu logiciel.</translation>
    </message>
    <message>
        <source>Diorama scene</source>
        <translation>Scène Diorama</translation>
    </message>
    <message>
        <source>Diorama scene as text</source>
        <translation>Scène Diorama au format texte</translation>
    </message>
    <message>
        <source>Diorama scenes</source>
        <translation>Scènes Diorama</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>Directionnelle</translation>
    </message>
    <message>
        <source>Directional Light</source>
        <translation>Lumière directionnelle</translation>
    </message>
    <message>
        <source>Dis&amp;tribute</source>
        <translation>Répar&amp;tir</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Disk</source>
        <translation>Disque</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Distribute</source>
        <translation>Répartir</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Tramage</translation>
    </message>
    <message>
        <source>Divides the weights by their sum, unless that is zero.</source>
        <translation>Divise les poids par leur somme, sauf si elle est nulle.</translation>
    </message>
    <message>
        <source>Divisions</source>
        <translation>Divisions</translation>
    </message>
    <message>
        <source>Done (Esc)</source>
        <translation>Terminé (Échap)</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>Door in the Selected Wall</source>
        <translation>Porte dans le mur sélectionné</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Pointillés</translation>
    </message>
    <message>
        <source>Drag over any surface to scatter there</source>
        <translation>Faites glisser sur une surface pour y disperser</translation>
    </message>
    <message>
        <source>Drag over cells to lay tiles    Shift: fill a rectangle    R: turn    Esc: cancel</source>
        <translation>Glissez sur les cases pour poser des tuiles    Maj : remplir un rectangle    R : tourner    Échap : annuler</translation>
    </message>
    <message>
        <source>Drag the handle, or press it and type a number    Ctrl: snap</source>
        <translation>Faites glisser la poignée, ou maintenez-la et saisissez un nombre    Ctrl : aimanter</translation>
    </message>
    <message>
        <source>Drag to take away placements of the listed prefabs</source>
        <translation>Faites glisser pour enlever les exemplaires des préfabriqués de la liste</translation>
    </message>
    <message>
        <source>Drag up or down: zoom</source>
        <translation>Glisser vers le haut ou le bas : zoom</translation>
    </message>
    <message>
        <source>Drag: %1</source>
        <translation>Glisser : %1</translation>
    </message>
    <message>
        <source>Drag: erase    Shift+drag: paint    + and −: brush size    Esc: done</source>
        <translation>Glisser : effacer    Maj+glisser : peindre    + et − : taille du pinceau    Échap : terminer</translation>
    </message>
    <message>
        <source>Drag: look    W A S D Q E: fly    Wheel: speed    Home: back to the camera    F1: help    Esc: leave</source>
        <translation>Glisser : regarder    Z Q S D A E : voler    Molette : vitesse    Début : retour à la caméra    F1 : aide    Échap : quitter</translation>
    </message>
    <message>
        <source>Drag: look    W A S D: fly    Q E: down, up    Shift: faster    Wheel: speed    Esc: stop</source>
        <translation>Glisser : regarder    Z Q S D : voler    A E : descendre, monter    Maj : accélérer    Molette : vitesse    Échap : arrêter</translation>
    </message>
    <message>
        <source>Drag: orbit    Shift: pan</source>
        <translation>Glisser : orbiter    Maj : décaler</translation>
    </message>
    <message>
        <source>Drag: paint    Shift+drag: erase    + and −: brush size    Esc: done</source>
        <translation>Glisser : peindre    Maj+glisser : effacer    + et − : taille du pinceau    Échap : terminer</translation>
    </message>
    <message>
        <source>Drag: pan</source>
        <translation>Glisser : décaler</translation>
    </message>
    <message>
        <source>Draw a scene or model.</source>
        <translation>Rendre une scène ou un modèle.</translation>
    </message>
    <message>
        <source>Draw a small picture of a scene, model or image.</source>
        <translation>Dessiner une vignette d’une scène, d’un modèle ou d’une image.</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Rendu en cours…</translation>
    </message>
    <message>
        <source>Draws the line of the cut. Open meshes, such as scans, then get a cap wherever that line closes.</source>
        <translation>Trace la ligne de coupe. Les maillages ouverts, comme les scans, sont alors bouchés partout où elle se referme.</translation>
    </message>
    <message>
        <source>Driver: %1</source>
        <translation>Pilote : %1</translation>
    </message>
    <message>
        <source>Drop a material on an object to give it that material.</source>
        <translation>Déposez un matériau sur un objet pour le lui attribuer.</translation>
    </message>
    <message>
        <source>Drop an image on an object or a material to texture it.</source>
        <translation>Déposez une image sur un objet ou un matériau pour le texturer.</translation>
    </message>
    <message>
        <source>Drop images and skies apart from models.</source>
        <translation>Déposez les images et les ciels séparément des modèles.</translation>
    </message>
    <message>
        <source>Drop to the Floor</source>
        <translation>Faire tomber au sol</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Duplicate Material</source>
        <translation>Dupliquer le matériau</translation>
    </message>
    <message>
        <source>Duplicate material</source>
        <translation>Dupliquer le matériau</translation>
    </message>
    <message>
        <source>Duplicate materials removed: %L1</source>
        <translation>Matériaux en double supprimés : %L1</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>Each Origin</source>
        <translation>Origines individuelles</translation>
    </message>
    <message>
        <source>Each number gives another arrangement, and always the same one.</source>
        <translation>Chaque nombre donne une autre disposition, et toujours la même.</translation>
    </message>
    <message>
        <source>Each object strays by up to these amounts, either way.</source>
        <translation>Chaque objet s’écarte au plus de ces valeurs, dans un sens ou dans l’autre.</translation>
    </message>
    <message>
        <source>Edge Blur</source>
        <translation>Flou des bords</translation>
    </message>
    <message>
        <source>Edges that bend more than this stay sharp. Every object that shares a mesh changes, and a shape becomes a plain mesh.</source>
        <translation>Les arêtes dont l’angle dépasse cette valeur restent vives. Tous les objets qui partagent un maillage sont modifiés, et une forme devient un simple maillage.</translation>
    </message>
    <message>
        <source>Edit %1 shader</source>
        <translation>Modifier le shader « %1 »</translation>
    </message>
    <message>
        <source>Edit the material of part %1</source>
        <translation>Modifier le matériau de la partie %1</translation>
    </message>
    <message>
        <source>Editing the prefab “%1”, %2</source>
        <translation>Modification du préfabriqué « %1 », %2</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Effect: %1</source>
        <translation>Effet : %1</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effets</translation>
    </message>
    <message>
        <source>Effects work on the finished picture, from the top of the list down. Press + to add one.</source>
        <translation>Les effets s’appliquent à l’image finale, dans l’ordre de la liste. Cliquez sur + pour en ajouter un.</translation>
    </message>
    <message>
        <source>Emission</source>
        <translation>Émission</translation>
    </message>
    <message>
        <source>Empty Group</source>
        <translation>Groupe vide</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Environnement</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Erase Placements</source>
        <translation>Effacer des exemplaires</translation>
    </message>
    <message>
        <source>Esc: cancel</source>
        <translation>Échap : annuler</translation>
    </message>
    <message>
        <source>Every placement follows what you change or add here    Esc, or double-click outside: close the prefab</source>
        <translation>Chaque exemplaire suit vos changements et vos ajouts    Échap ou double-clic à côté : fermer le préfabriqué</translation>
    </message>
    <message>
        <source>Exact still frame (ms)</source>
        <translation>Image exacte au repos (ms)</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Explication</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiel</translation>
    </message>
    <message>
        <source>Exponential squared</source>
        <translation>Exponentiel carré</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Export Se&amp;lection…</source>
        <translation>Exporter l&amp;a sélection…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exporté</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>Exportation de %1</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Exposition</translation>
    </message>
    <message>
        <source>Exposure and tone mapping</source>
        <translation>Exposition et mappage tonal</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Œil</translation>
    </message>
    <message>
        <source>Face Orientation</source>
        <translation>Orientation des faces</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Faces</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>Facettes</translation>
    </message>
    <message>
        <source>Facing the view</source>
        <translation>Face à la vue</translation>
    </message>
    <message>
        <source>Far</source>
        <translation>Plan lointain</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pieds</translation>
    </message>
    <message>
        <source>Field of View</source>
        <translation>Angle de vue</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Angle de vue</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Plein</translation>
    </message>
    <message>
        <source>Fill</source>
        <comment>scattering</comment>
        <translation>Remplir</translation>
    </message>
    <message>
        <source>Fill Light</source>
        <translation>Lumière d’appoint</translation>
    </message>
    <message>
        <source>Fill adds at most %L1 placements, and this would add %L2. Lower the density, or type a count.</source>
        <translation>Un remplissage ajoute au plus %L1 exemplaires, et celui-ci en ajouterait %L2. Réduisez la densité ou saisissez un nombre.</translation>
    </message>
    <message>
        <source>Filling %L1 selected objects.</source>
        <translation>Remplissage des %L1 objets sélectionnés.</translation>
    </message>
    <message>
        <source>Filling the ground around the scene. Select a surface to fill that instead.</source>
        <translation>Remplissage du sol autour de la scène. Sélectionnez une surface pour la remplir à la place.</translation>
    </message>
    <message>
        <source>Filling “%1”.</source>
        <translation>Remplissage de « %1 ».</translation>
    </message>
    <message>
        <source>Fills the cut, so that meshes look solid. A cut that runs into a hole in a mesh stays open.</source>
        <translation>Bouche la coupe, pour que les maillages paraissent pleins. Une coupe qui rencontre un trou du maillage reste ouverte.</translation>
    </message>
    <message>
        <source>Filmic</source>
        <translation>Filmique</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Filter by kind</source>
        <translation>Filtrer par type</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrer par nom</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Filtré</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Find a Co&amp;mmand…</source>
        <translation>Rechercher une co&amp;mmande…</translation>
    </message>
    <message>
        <source>Find a Command</source>
        <translation>Rechercher une commande</translation>
    </message>
    <message>
        <source>First add something to the list in the Scatter panel.</source>
        <translation>Ajoutez d’abord quelque chose à la liste du panneau Disperser.</translation>
    </message>
    <message>
        <source>First click a surface, or choose a material in the list.</source>
        <translation>Cliquez d’abord sur une surface, ou choisissez un matériau dans la liste.</translation>
    </message>
    <message>
        <source>First colour</source>
        <translation>Couleur 1</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>Image initiale</translation>
    </message>
    <message>
        <source>First number</source>
        <translation>Premier nº</translation>
    </message>
    <message>
        <source>Fl&amp;y</source>
        <translation>&amp;Voler</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plat</translation>
    </message>
    <message>
        <source>Flip Normals</source>
        <translation>Inverser les normales</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>Mise au point</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>Brouillard</translation>
    </message>
    <message>
        <source>Follow file</source>
        <translation>Suivre le fichier</translation>
    </message>
    <message>
        <source>Follow slope</source>
        <translation>Suivre la pente</translation>
    </message>
    <message>
        <source>Forget all the undo steps of this scene?</source>
        <translation>Oublier toutes les étapes d’annulation de cette scène ?</translation>
    </message>
    <message>
        <source>Four &amp;Viewports</source>
        <translation>&amp;Quatre vues</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>Fragments</translation>
    </message>
    <message>
        <source>Frame &amp;All</source>
        <translation>&amp;Tout cadrer</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Cadence</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Repères</translation>
    </message>
    <message>
        <source>Frames in a second. Keys snap to them.</source>
        <translation>Le nombre d’images par seconde. Les clés s’aimantent aux images.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 vers %2</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>From the foot of the wall to the window</source>
        <translation>Du pied du mur à la fenêtre</translation>
    </message>
    <message>
        <source>From the middle of the wall to the middle of the opening</source>
        <translation>Du milieu du mur au milieu de l’ouverture</translation>
    </message>
    <message>
        <source>From the object's origin to the shape's own. Set Origin changes it.</source>
        <translation>De l’origine de l’objet à celle de la forme. « Définir l’origine » le modifie.</translation>
    </message>
    <message>
        <source>From the start</source>
        <translation>Dès le début</translation>
    </message>
    <message>
        <source>From the top of the picture to the bottom.</source>
        <translation>Du haut au bas de l’image.</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Front (+Z)</source>
        <translation>À l’avant (+Z)</translation>
    </message>
    <message>
        <source>Front Wall</source>
        <translation>Mur de devant</translation>
    </message>
    <message>
        <source>Front face</source>
        <translation>Face avant</translation>
    </message>
    <message>
        <source>Front faces</source>
        <translation>Faces avant</translation>
    </message>
    <message>
        <source>Front mode</source>
        <translation>Mode avant</translation>
    </message>
    <message>
        <source>Furnished Room</source>
        <translation>Pièce meublée</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Manette</translation>
    </message>
    <message>
        <source>Gamepads need the SDL2 library, which was not found.</source>
        <translation>Les manettes nécessitent la bibliothèque SDL2, qui est introuvable.</translation>
    </message>
    <message>
        <source>Gaussian splats are shown as coloured points</source>
        <translation>les splats gaussiens sont affichés comme des points colorés</translation>
    </message>
    <message>
        <source>Gem</source>
        <translation>Gemme</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Géométrie</translation>
    </message>
    <message>
        <source>Give either --time or --frames.</source>
        <translation>Indiquez soit --time, soit --frames.</translation>
    </message>
    <message>
        <source>Gives this material to the selected objects.</source>
        <translation>Attribue ce matériau aux objets sélectionnés.</translation>
    </message>
    <message>
        <source>Gives this object a mesh of its own, so that changing it leaves the others alone.</source>
        <translation>Donne à cet objet son propre maillage, afin de le modifier sans toucher aux autres.</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Verre</translation>
    </message>
    <message>
        <source>Gloss tint</source>
        <translation>Teinte reflet</translation>
    </message>
    <message>
        <source>Go to the &amp;Start</source>
        <translation>Aller au &amp;début</translation>
    </message>
    <message>
        <source>Gold</source>
        <translation>Or</translation>
    </message>
    <message>
        <source>Gouraud</source>
        <translation>Gouraud</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Dégradé</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Niveaux de gris</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Grid Array</source>
        <translation>Réseau en grille</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>H</source>
        <comment>height</comment>
        <translation>H</translation>
    </message>
    <message>
        <source>Halftone</source>
        <translation>Demi-teinte</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>Hexadécimal</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Higher values gather the light toward the cone's axis.</source>
        <translation>Plus la valeur est élevée, plus la lumière se concentre vers l’axe du cône.</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Le plus haut</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>Reflet</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizon</translation>
    </message>
    <message>
        <source>How It Adds Up</source>
        <translation>Détail du calcul</translation>
    </message>
    <message>
        <source>How far each may lean, in any direction.</source>
        <translation>De combien chacun peut pencher, dans n’importe quelle direction.</translation>
    </message>
    <message>
        <source>How far each may turn either way. 180° allows any heading.</source>
        <translation>De combien chacun peut tourner dans chaque sens. 180° permet toutes les orientations.</translation>
    </message>
    <message>
        <source>How far the edges of shadows are blurred, in texels of the shadow map.</source>
        <translation>L’étendue du flou au bord des ombres, en texels de la carte d’ombre.</translation>
    </message>
    <message>
        <source>How many stand on each square metre. Clear it to suit the prefabs' size.</source>
        <translation>Le nombre par mètre carré. Videz le champ pour l’adapter à la taille des préfabriqués.</translation>
    </message>
    <message>
        <source>How much larger or smaller each may be, in per cent.</source>
        <translation>De combien chacun peut être plus grand ou plus petit, en pour cent.</translation>
    </message>
    <message>
        <source>How much of the sky it mirrors.</source>
        <translation>La part du ciel que la surface reflète.</translation>
    </message>
    <message>
        <source>How much of the sky shows through it, bent.</source>
        <translation>La part du ciel vue à travers la surface, déviée.</translation>
    </message>
    <message>
        <source>How often it is chosen, compared with the others</source>
        <translation>La fréquence à laquelle il est choisi, par rapport aux autres</translation>
    </message>
    <message>
        <source>How strongly the normal and bump maps tilt the surface. It needs shading per pixel.</source>
        <translation>La force avec laquelle les textures de normales et de bosselage inclinent la surface. Nécessite un ombrage par pixel.</translation>
    </message>
    <message>
        <source>How the diffuse texture combines with the lit colour, as in glTexEnv().</source>
        <translation>La façon dont la texture diffuse se combine à la couleur éclairée, comme dans glTexEnv().</translation>
    </message>
    <message>
        <source>How the highlights of metal/roughness materials and HDR skies are brought into range.</source>
        <translation>La façon dont les hautes lumières des matériaux métal/rugosité et des ciels HDR sont ramenées dans la plage affichable.</translation>
    </message>
    <message>
        <source>How the tracks of the selected keys go from key to key.</source>
        <translation>La façon dont les pistes des clés sélectionnées passent d’une clé à la suivante.</translation>
    </message>
    <message>
        <source>Hue, saturation and value</source>
        <translation>Teinte, saturation et valeur</translation>
    </message>
    <message>
        <source>If you do not, they are lost.</source>
        <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Image alpha</source>
        <translation>Alpha image</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Import %L1 Files</source>
        <translation>Importer %L1 fichiers</translation>
    </message>
    <message>
        <source>Imported size</source>
        <translation>Taille importée</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>Importation de %1</translation>
    </message>
    <message>
        <source>In play mode it starts and pauses the clip, or runs a clip that plays once forward and back.</source>
        <translation>En mode jeu, elle lance le clip et le met en pause ; un clip à lecture unique est lu en avant, puis en arrière.</translation>
    </message>
    <message>
        <source>In play mode the left stick flies, the right stick looks, and the triggers sink and rise. A, B, X and Y stand for the keys 1 to 4.</source>
        <translation>En mode jeu, le stick gauche sert à voler, le stick droit à regarder, et les gâchettes à descendre et à monter. A, B, X et Y remplacent les touches 1 à 4.</translation>
    </message>
    <message>
        <source>In the new name, ## stands for a number of two digits, and * for the old name.</source>
        <translation>Dans le nouveau nom, ## représente un numéro à deux chiffres, et * l’ancien nom.</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pouces</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Inspect a Pixel</source>
        <translation>Inspecter un pixel</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>Interpolation</source>
        <translation>Interpolation</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Négatif</translation>
    </message>
    <message>
        <source>Isolated</source>
        <translation>Sélection isolée</translation>
    </message>
    <message>
        <source>It cannot be picked in the viewport, moved by a tool or deleted, and nor can its children.</source>
        <translation>Ni l’objet ni ses enfants ne peuvent être sélectionnés dans la vue 3D, déplacés par un outil ou supprimés.</translation>
    </message>
    <message>
        <source>It compiles.</source>
        <translation>Compilation réussie.</translation>
    </message>
    <message>
        <source>It has changed on the disk since this editor read or wrote it.</source>
        <translation>Le fichier a changé sur le disque depuis que cet éditeur l’a lu ou écrit.</translation>
    </message>
    <message>
        <source>It is at the edge of a shadow: “%1” partly blocks “%2”.</source>
        <translation>Le point est au bord d’une ombre : « %1 » occulte en partie « %2 ».</translation>
    </message>
    <message>
        <source>It is in shadow: “%1” blocks “%2”.</source>
        <translation>Le point est dans l’ombre : « %1 » occulte « %2 ».</translation>
    </message>
    <message>
        <source>It plays as soon as the scene does, and in rendered frames.</source>
        <translation>Le clip est lu dès le lancement de la scène, ainsi que dans les images rendues.</translation>
    </message>
    <message>
        <source>It says: “%1”.</source>
        <translation>Il indique : « %1 ».</translation>
    </message>
    <message>
        <source>Its longest slice (ms)</source>
        <translation>Sa plus longue tranche (ms)</translation>
    </message>
    <message>
        <source>Ivory</source>
        <translation>Ivoire</translation>
    </message>
    <message>
        <source>JPEG image</source>
        <translation>Image JPEG</translation>
    </message>
    <message>
        <source>JSON text may be at most %1 GiB</source>
        <translation>un texte JSON ne peut pas dépasser %1 Gio</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Keep Rendering</source>
        <translation>Continuer le rendu</translation>
    </message>
    <message>
        <source>Keep it as it is</source>
        <translation>Laisser tel quel</translation>
    </message>
    <message>
        <source>Keep proportions</source>
        <translation>Garder les proportions</translation>
    </message>
    <message>
        <source>Keeps an object's form under an unevenly scaled parent.</source>
        <translation>Conserve la forme d’un objet sous un parent à l’échelle non uniforme.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Touche</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Clé pour « %1 »</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Clés</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilomètres</translation>
    </message>
    <message>
        <source>Kind of dashes</source>
        <translation>Type de tirets</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>L, to the light</source>
        <translation>L, vers la lumière</translation>
    </message>
    <message>
        <source>Larger maps give finer shadows.</source>
        <translation>Des cartes plus grandes donnent des ombres plus fines.</translation>
    </message>
    <message>
        <source>Last frame</source>
        <translation>Image finale</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Leave children in place</source>
        <translation>Laisser les enfants en place</translation>
    </message>
    <message>
        <source>Leaves free the ground on which other objects stand.</source>
        <translation>Laisse libre le sol sur lequel se trouvent d’autres objets.</translation>
    </message>
    <message>
        <source>Leaves out the background and the sky.</source>
        <translation>Omet l’arrière-plan et le ciel.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Left (−X)</source>
        <translation>À gauche (−X)</translation>
    </message>
    <message>
        <source>Left End</source>
        <translation>Extrémité gauche</translation>
    </message>
    <message>
        <source>Left Wall</source>
        <translation>Mur de gauche</translation>
    </message>
    <message>
        <source>Less than 2% of full light arrives from “%1”.</source>
        <translation>Moins de 2 % de la lumière de « %1 » arrive ici.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lumière</translation>
    </message>
    <message>
        <source>Light clamped to 1</source>
        <translation>Lumière limitée à 1</translation>
    </message>
    <message>
        <source>Light: %1</source>
        <translation>Lumière : %1</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lumières</translation>
    </message>
    <message>
        <source>Lights back faces as surfaces of their own.</source>
        <translation>Éclaire les faces arrière comme des surfaces à part entière.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1 : %2</translation>
    </message>
    <message>
        <source>Line loop</source>
        <translation>Ligne fermée</translation>
    </message>
    <message>
        <source>Line of Sight</source>
        <translation>Ligne de visée</translation>
    </message>
    <message>
        <source>Line strip</source>
        <translation>Ligne brisée</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linéaire</translation>
    </message>
    <message>
        <source>Linear Array</source>
        <translation>Réseau linéaire</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Lines and Points</source>
        <translation>Lignes et points</translation>
    </message>
    <message>
        <source>Link ambient</source>
        <translation>Lier l’ambiante</translation>
    </message>
    <message>
        <source>Lo&amp;cate Missing Files…</source>
        <translation>&amp;Localiser les fichiers manquants…</translation>
    </message>
    <message>
        <source>Load Image</source>
        <translation>Charger une image</translation>
    </message>
    <message>
        <source>Load Image…</source>
        <translation>Charger une image…</translation>
    </message>
    <message>
        <source>Loading %1</source>
        <translation>Chargement de %1</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Locate Missing Files</source>
        <translation>Localiser les fichiers manquants</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>Lock or Unlock</source>
        <translation>Verrouiller ou déverrouiller</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>Locked objects are left as they are. Object › Unlock All frees them.</source>
        <translation>Les objets verrouillés restent tels quels. Objet › Tout déverrouiller les libère.</translation>
    </message>
    <message>
        <source>Look Through &amp;Camera</source>
        <translation>Regarder par la &amp;caméra</translation>
    </message>
    <message>
        <source>Look at</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Looking for files…</source>
        <translation>Recherche des fichiers…</translation>
    </message>
    <message>
        <source>Looking through %1</source>
        <translation>Vue depuis %1</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>En boucle</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Le plus bas</translation>
    </message>
    <message>
        <source>M&amp;esh</source>
        <translation>&amp;Maillage</translation>
    </message>
    <message>
        <source>Make Materials &amp;Unique</source>
        <translation>Rendre les matériaux &amp;uniques</translation>
    </message>
    <message>
        <source>Make Materials Unique</source>
        <translation>Rendre les matériaux uniques</translation>
    </message>
    <message>
        <source>Make Mesh Unique</source>
        <translation>Rendre le maillage unique</translation>
    </message>
    <message>
        <source>Make Meshes &amp;Unique</source>
        <translation>Rendre les maillages &amp;uniques</translation>
    </message>
    <message>
        <source>Make Meshes Unique</source>
        <translation>Rendre les maillages uniques</translation>
    </message>
    <message>
        <source>Make Prefab</source>
        <translation>Créer un préfabriqué</translation>
    </message>
    <message>
        <source>Make Prefab &amp;Unique</source>
        <translation>Rendre le préfabriqué &amp;unique</translation>
    </message>
    <message>
        <source>Make Prefab Unique</source>
        <translation>Rendre le préfabriqué unique</translation>
    </message>
    <message>
        <source>Make Unique</source>
        <translation>Rendre unique</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Placage</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Material names</source>
        <translation>Noms des matériaux</translation>
    </message>
    <message>
        <source>Material of part %1</source>
        <translation>Matériau de la partie %1</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Matériaux</translation>
    </message>
    <message>
        <source>Materials converted: %L1</source>
        <translation>Matériaux convertis : %L1</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrices</translation>
    </message>
    <message>
        <source>Matt Paint</source>
        <translation>Peinture mate</translation>
    </message>
    <message>
        <source>Measure %1</source>
        <translation>Mesurer %1</translation>
    </message>
    <message>
        <source>Measure a Distance</source>
        <translation>Mesurer une distance</translation>
    </message>
    <message>
        <source>Measure an Angle</source>
        <translation>Mesurer un angle</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Merge Duplicates</source>
        <translation>Fusionner les doublons</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Maillage</translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation>Maillages</translation>
    </message>
    <message>
        <source>Metal / roughness</source>
        <translation>Métal / rugosité</translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation>Métallique</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>Mi&amp;rror</source>
        <translation>S&amp;ymétrie</translation>
    </message>
    <message>
        <source>Middle row</source>
        <translation>Ligne médiane</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimètres</translation>
    </message>
    <message>
        <source>Mipmaps</source>
        <translation>Mipmaps</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Symétrie</translation>
    </message>
    <message>
        <source>Mirrored repeat</source>
        <translation>Répétition en miroir</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Model Files…</source>
        <translation>Fichiers de modèles…</translation>
    </message>
    <message>
        <source>Model-view</source>
        <translation>Modèle-vue</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Models and scenes</source>
        <translation>Modèles et scènes</translation>
    </message>
    <message>
        <source>Models in the archive</source>
        <translation>Modèles de l’archive</translation>
    </message>
    <message>
        <source>Modulate</source>
        <translation>Moduler</translation>
    </message>
    <message>
        <source>More than %1 clip planes are on, so only the first %1 cut.</source>
        <translation>Plus de %1 plans de coupe sont actifs : seuls les %1 premiers coupent.</translation>
    </message>
    <message>
        <source>More than %1 lights are on, so only the %1 most influential are used.</source>
        <translation>Plus de %1 lumières sont allumées : seules les %1 plus influentes sont utilisées.</translation>
    </message>
    <message>
        <source>More than %1 lights have shadows, so only %1 of them cast any.</source>
        <translation>Plus de %1 lumières ont des ombres : seules %1 d’entre elles en projettent.</translation>
    </message>
    <message>
        <source>More tools</source>
        <translation>Autres outils</translation>
    </message>
    <message>
        <source>Motion blur</source>
        <translation>Flou cinétique</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Move Effect</source>
        <translation>Déplacer l’effet</translation>
    </message>
    <message>
        <source>Move Keys</source>
        <translation>Déplacer les clés</translation>
    </message>
    <message>
        <source>Move effect down</source>
        <translation>Descendre l’effet</translation>
    </message>
    <message>
        <source>Move effect up</source>
        <translation>Monter l’effet</translation>
    </message>
    <message>
        <source>Moving frame (ms)</source>
        <translation>Image en mouvement (ms)</translation>
    </message>
    <message>
        <source>Multiplies metal/roughness materials and HDR skies before tone mapping.</source>
        <translation>Multiplie les matériaux métal/rugosité et les ciels HDR avant le mappage tonal.</translation>
    </message>
    <message>
        <source>N, normal</source>
        <translation>N, normale</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>Plan proche</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Au plus proche</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutre</translation>
    </message>
    <message>
        <source>Never fades</source>
        <translation>Illimitée</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Nouveau : %1</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nouvelle &amp;fenêtre</translation>
    </message>
    <message>
        <source>New Clip</source>
        <translation>Nouveau clip</translation>
    </message>
    <message>
        <source>New Material</source>
        <translation>Nouveau matériau</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Nouveau matériau</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nouveau nom</translation>
    </message>
    <message>
        <source>New shortcut</source>
        <translation>Nouveau raccourci</translation>
    </message>
    <message>
        <source>Next Key</source>
        <translation>Clé suivante</translation>
    </message>
    <message>
        <source>No clip</source>
        <translation>Aucun clip</translation>
    </message>
    <message>
        <source>No light is on.</source>
        <translation>Aucune lumière n’est allumée.</translation>
    </message>
    <message>
        <source>No prefab in the selection was made from a file.</source>
        <translation>Aucun préfabriqué de la sélection ne vient d’un fichier.</translation>
    </message>
    <message>
        <source>No problems. Anything that cannot be read or done is listed here.</source>
        <translation>Aucun problème. Tout ce qui ne peut pas être lu ou effectué est listé ici.</translation>
    </message>
    <message>
        <source>No texture was read from an image file of its own.</source>
        <translation>Aucune texture ne provient de son propre fichier d’image.</translation>
    </message>
    <message>
        <source>No two of the materials are the same.</source>
        <translation>Ces matériaux sont tous différents.</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>None</source>
        <comment>key</comment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>None are declared</source>
        <translation>Aucune déclaration</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normales</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normaliser</translation>
    </message>
    <message>
        <source>Normalised</source>
        <translation>Normalisées</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normales</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Not applied: it %1.</source>
        <translation>Non appliqué : le texte %1.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Inutilisé</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Nothing can be placed inside “%1” while its scale is zero.</source>
        <translation>Rien ne peut être placé dans « %1 » tant que son échelle est nulle.</translation>
    </message>
    <message>
        <source>Nothing fits there. Select nothing to fill the ground around the scene instead.</source>
        <translation>Rien n’y tient. Ne sélectionnez rien pour remplir plutôt le sol autour de la scène.</translation>
    </message>
    <message>
        <source>Nothing fits: it is too small for this density, too steep, or taken up by other objects.</source>
        <translation>Rien ne tient : la surface est trop petite pour cette densité, trop raide ou occupée par d’autres objets.</translation>
    </message>
    <message>
        <source>Nothing has changed in %1.</source>
        <translation>Rien n’a changé dans %1.</translation>
    </message>
    <message>
        <source>Nothing in the selection was imported from a model file.</source>
        <translation>Rien dans la sélection n’a été importé d’un fichier de modèle.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Rien ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Rien ne correspond à la recherche.</translation>
    </message>
    <message>
        <source>Nothing that is selected has a mesh to scatter.</source>
        <translation>Rien dans la sélection n’a de maillage à disperser.</translation>
    </message>
    <message>
        <source>Nothing was erased. The brush takes only unlocked placements of the listed prefabs.</source>
        <translation>Rien n’a été effacé. Le pinceau n’enlève que les exemplaires non verrouillés des préfabriqués de la liste.</translation>
    </message>
    <message>
        <source>Nothing was placed. The surface is full, too steep, or too small for this density.</source>
        <translation>Rien n’a été placé. La surface est pleine, trop raide ou trop petite pour cette densité.</translation>
    </message>
    <message>
        <source>OBJ with MTL</source>
        <translation>OBJ avec MTL</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objets</translation>
    </message>
    <message>
        <source>Objects changed: %L1</source>
        <translation>Objets modifiés : %L1</translation>
    </message>
    <message>
        <source>Objects selected: %L1</source>
        <translation>Objets sélectionnés : %L1</translation>
    </message>
    <message>
        <source>Objects: %L1, selected: %L2
Triangles in view: %L3
Draw calls: %L4
Last frame: %L5 ms</source>
        <translation>Objets : %L1, sélectionnés : %L2
Triangles dans la vue : %L3
Appels de dessin : %L4
Dernière image : %L5 ms</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Occlusion</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>On a surface</source>
        <translation>Sur une surface</translation>
    </message>
    <message>
        <source>On a vertex</source>
        <translation>Sur un sommet</translation>
    </message>
    <message>
        <source>On screen</source>
        <translation>À l’écran</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Une fois</translation>
    </message>
    <message>
        <source>One “x y z” a line. “color r g b”, “normal x y z” and “uv u v” apply to the vertices after them.</source>
        <translation>Un « x y z » par ligne. « color r g b », « normal x y z » et « uv u v » s’appliquent aux sommets qui les suivent.</translation>
    </message>
    <message>
        <source>Only %L1 fit. Lower the spacing to make room for more.</source>
        <translation>Il n’en tient que %L1. Réduisez l’espacement pour en placer davantage.</translation>
    </message>
    <message>
        <source>Only a region</source>
        <translation>Région seule</translation>
    </message>
    <message>
        <source>Only files on this computer can be dropped here. Download it first.</source>
        <translation>Seuls les fichiers de cet ordinateur peuvent être déposés ici. Téléchargez-le d’abord.</translation>
    </message>
    <message>
        <source>Only what is brighter than this glows.</source>
        <translation>Seul ce qui est plus lumineux que ce seuil produit un halo.</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacité</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a prefab</comment>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open a scene, or a new scene holding the given models.</source>
        <translation>Ouvrir une scène, ou une nouvelle scène contenant les modèles donnés.</translation>
    </message>
    <message>
        <source>Open prefab</source>
        <translation>Préfabriqué ouvert</translation>
    </message>
    <message>
        <source>Open the &amp;Previous Version</source>
        <translation>Ouvrir la version &amp;précédente</translation>
    </message>
    <message>
        <source>OpenGL calls this the light's diffuse colour.</source>
        <translation>OpenGL l’appelle la couleur diffuse de la lumière.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Ouvertures</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Orbite</translation>
    </message>
    <message>
        <source>Orbit About the Cu&amp;rsor</source>
        <translation>Orbiter autour du cu&amp;rseur</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
    <message>
        <source>Orthographic</source>
        <translation>Orthographique</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contour</translation>
    </message>
    <message>
        <source>Overdraw</source>
        <translation>Superposition</translation>
    </message>
    <message>
        <source>Override of %1</source>
        <translation>Surcharge de %1</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Surcharges</translation>
    </message>
    <message>
        <source>Own GLSL</source>
        <translation>GLSL personnalisé</translation>
    </message>
    <message>
        <source>Own pattern</source>
        <translation>Motif personnalisé</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>PNG images</source>
        <translation>Images PNG</translation>
    </message>
    <message>
        <source>Paint</source>
        <comment>verb</comment>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Painter's Algorithm</source>
        <translation>Algorithme du peintre</translation>
    </message>
    <message>
        <source>Painter's algorithm</source>
        <translation>Algorithme du peintre</translation>
    </message>
    <message>
        <source>Panorama</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Parent</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Partie</translation>
    </message>
    <message>
        <source>Part of it could not be read, and would be lost.</source>
        <translation>Une partie du fichier n’a pas pu être lue, et serait perdue.</translation>
    </message>
    <message>
        <source>Part of “%1”, %2</source>
        <translation>Pièce de « %1 », %2</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Paste Keys</source>
        <translation>Coller les clés</translation>
    </message>
    <message>
        <source>Paste at the Playhead</source>
        <translation>Coller à la tête de lecture</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Perspective</source>
        <translation>Perspective</translation>
    </message>
    <message>
        <source>Phong (per pixel)</source>
        <translation>Phong (par pixel)</translation>
    </message>
    <message>
        <source>Phong (reflected ray)</source>
        <translation>Phong (rayon réfléchi)</translation>
    </message>
    <message>
        <source>Pick a &amp;Point</source>
        <translation>Choisir un &amp;point</translation>
    </message>
    <message>
        <source>Pick from the screen</source>
        <translation>Prélever à l’écran</translation>
    </message>
    <message>
        <source>Picked Point</source>
        <translation>Point choisi</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Pilot</source>
        <translation>Piloter</translation>
    </message>
    <message>
        <source>Piloting %1</source>
        <translation>Pilotage de %1</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>Pivot</translation>
    </message>
    <message>
        <source>Pixel %1, %2</source>
        <translation>Pixel %1, %2</translation>
    </message>
    <message>
        <source>Pixels while moving</source>
        <translation>Pixels en mouvement</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Placer</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Placer %1</translation>
    </message>
    <message>
        <source>Place %1 Models</source>
        <translation>Placer %1 modèles</translation>
    </message>
    <message>
        <source>Place Prefab</source>
        <translation>Placer un préfabriqué</translation>
    </message>
    <message>
        <source>Place on a Surface</source>
        <translation>Poser sur une surface</translation>
    </message>
    <message>
        <source>Planar</source>
        <translation>Planaire</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Plastique</translation>
    </message>
    <message>
        <source>Play &amp;Mode</source>
        <translation>Mode &amp;jeu</translation>
    </message>
    <message>
        <source>Play Mode</source>
        <translation>Mode jeu</translation>
    </message>
    <message>
        <source>Play mode</source>
        <translation>Mode jeu</translation>
    </message>
    <message>
        <source>Plinth</source>
        <translation>Socle</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>Point Light</source>
        <translation>Lumière ponctuelle</translation>
    </message>
    <message>
        <source>Point at the ground or at a surface.</source>
        <translation>Visez le sol ou une surface.</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>Taille du point</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Prefab</source>
        <translation>Préfabriqué</translation>
    </message>
    <message>
        <source>Prefab name</source>
        <translation>Préfabriqué</translation>
    </message>
    <message>
        <source>Prefab “%1”, %2</source>
        <translation>Préfabriqué « %1 », %2</translation>
    </message>
    <message>
        <source>Prefabs</source>
        <translation>Préfabriqués</translation>
    </message>
    <message>
        <source>Presets and more</source>
        <translation>Préréglages et autres actions</translation>
    </message>
    <message>
        <source>Press F5 to play it.</source>
        <translation>Appuyez sur F5 pour lancer la scène.</translation>
    </message>
    <message>
        <source>Previous Key</source>
        <translation>Clé précédente</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Previous versions</source>
        <translation>Versions précédentes</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Problems with folders</source>
        <translation>Problèmes de dossiers</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projection</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propriété</translation>
    </message>
    <message>
        <source>Protractor</source>
        <translation>Rapporteur</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsation</translation>
    </message>
    <message>
        <source>Purge Unused Materials</source>
        <translation>Purger les matériaux inutilisés</translation>
    </message>
    <message>
        <source>Put on Ground</source>
        <translation>Poser au sol</translation>
    </message>
    <message>
        <source>Quad strip</source>
        <translation>Bande de quadrilatères</translation>
    </message>
    <message>
        <source>Quads</source>
        <translation>Quadrilatères</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>R&amp;un Own Shaders</source>
        <translation>E&amp;xécuter vos shaders</translation>
    </message>
    <message>
        <source>R, reflected</source>
        <translation>R, réfléchi</translation>
    </message>
    <message>
        <source>Radial Array</source>
        <translation>Réseau circulaire</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Random shift</source>
        <translation>Décalage aléat.</translation>
    </message>
    <message>
        <source>Random size</source>
        <translation>Taille aléat.</translation>
    </message>
    <message>
        <source>Random tilt</source>
        <translation>Inclinaison aléat.</translation>
    </message>
    <message>
        <source>Random turn</source>
        <translation>Rotation aléat.</translation>
    </message>
    <message>
        <source>Randomise Transform</source>
        <translation>Transformer au hasard</translation>
    </message>
    <message>
        <source>Raw (classic OpenGL)</source>
        <translation>Brut (OpenGL classique)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Portée</translation>
    </message>
    <message>
        <source>Reading the file (ms)</source>
        <translation>Lecture du fichier (ms)</translation>
    </message>
    <message>
        <source>Reads the file again whenever another program saves it.</source>
        <translation>Relit le fichier chaque fois qu’un autre programme l’enregistre.</translation>
    </message>
    <message>
        <source>Rearrange</source>
        <translation>Réorganiser</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Recompute Normals</source>
        <translation>Recalculer les normales</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Recover &amp;Unsaved Work…</source>
        <translation>Récupérer le &amp;travail non enregistré…</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Récupérer le travail non enregistré</translation>
    </message>
    <message>
        <source>Recover the unsaved changes to “%1”?</source>
        <translation>Récupérer les modifications non enregistrées de « %1 » ?</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Réflexion</translation>
    </message>
    <message>
        <source>Reflection of the sky</source>
        <translation>Réflexion du ciel</translation>
    </message>
    <message>
        <source>Refraction</source>
        <translation>Réfraction</translation>
    </message>
    <message>
        <source>Refraction of the sky</source>
        <translation>Réfraction du ciel</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>Relief</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Reload %1</source>
        <translation>Recharger %1</translation>
    </message>
    <message>
        <source>Reload &amp;From Source</source>
        <translation>Recharger &amp;depuis la source</translation>
    </message>
    <message>
        <source>Reload &amp;Textures</source>
        <translation>Recharger les &amp;textures</translation>
    </message>
    <message>
        <source>Reloaded %1</source>
        <translation>%1 rechargé</translation>
    </message>
    <message>
        <source>Reloading %1</source>
        <translation>Rechargement de %1</translation>
    </message>
    <message>
        <source>Reloading %1 changed nothing.</source>
        <translation>Recharger %1 n’a rien changé.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Remove Folder From Library</source>
        <translation>Retirer un dossier de la Bibliothèque</translation>
    </message>
    <message>
        <source>Remove texture</source>
        <translation>Retirer la texture</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Rename Man&amp;y…</source>
        <translation>Renommer en sér&amp;ie…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Render</source>
        <translation>Rendre</translation>
    </message>
    <message>
        <source>Render Frames</source>
        <translation>Rendre l’animation</translation>
    </message>
    <message>
        <source>Render Frames…</source>
        <translation>Rendre l’animation…</translation>
    </message>
    <message>
        <source>Render I&amp;mage…</source>
        <translation>Rendre l’i&amp;mage…</translation>
    </message>
    <message>
        <source>Render Image</source>
        <translation>Rendre l’image</translation>
    </message>
    <message>
        <source>Render status</source>
        <translation>État du rendu</translation>
    </message>
    <message>
        <source>Rendered</source>
        <translation>Rendu</translation>
    </message>
    <message>
        <source>Repe&amp;at %1</source>
        <translation>Ré&amp;péter %1</translation>
    </message>
    <message>
        <source>Repe&amp;at Last Command</source>
        <translation>Ré&amp;péter la dernière commande</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Répétition</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Replace &amp;With…</source>
        <translation>Re&amp;mplacer par…</translation>
    </message>
    <message>
        <source>Replace Everywhere</source>
        <translation>Remplacer partout</translation>
    </message>
    <message>
        <source>Replace Everywhere With</source>
        <translation>Remplacer partout par</translation>
    </message>
    <message>
        <source>Replace Everywhere…</source>
        <translation>Remplacer partout…</translation>
    </message>
    <message>
        <source>Replace Material &amp;Everywhere…</source>
        <translation>&amp;Remplacer le matériau partout…</translation>
    </message>
    <message>
        <source>Replace Selection With This</source>
        <translation>Remplacer la sélection par ceci</translation>
    </message>
    <message>
        <source>Replace With</source>
        <translation>Remplacer par</translation>
    </message>
    <message>
        <source>Replace With %1</source>
        <translation>Remplacer par %1</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Remplacer par</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>Remplacer « %1 » ?</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Remplacer…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Tout réinitialiser</translation>
    </message>
    <message>
        <source>Reset to Default</source>
        <translation>Rétablir la valeur par défaut</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Revert Override</source>
        <translation>Rétablir la valeur du préfabriqué</translation>
    </message>
    <message>
        <source>Revert Overrides</source>
        <translation>Rétablir les surcharges</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Right (+X)</source>
        <translation>À droite (+X)</translation>
    </message>
    <message>
        <source>Right End</source>
        <translation>Extrémité droite</translation>
    </message>
    <message>
        <source>Right Wall</source>
        <translation>Mur de droite</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>Anneaux</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Tourner</translation>
    </message>
    <message>
        <source>Rotate about the other object</source>
        <translation>Tourner autour de l’autre objet</translation>
    </message>
    <message>
        <source>Rotate “%1” about an axis of “%2”:</source>
        <translation>Tourner « %1 » autour d’un axe de « %2 » :</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosité</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Rows of # and . that repeat to fill 32 × 32 pixels.</source>
        <translation>Des lignes de # et de . répétées pour remplir 32 × 32 pixels.</translation>
    </message>
    <message>
        <source>Rubber</source>
        <translation>Caoutchouc</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>S&amp;napping</source>
        <translation>Ai&amp;mantation</translation>
    </message>
    <message>
        <source>Same &amp;Material</source>
        <translation>Même &amp;matériau</translation>
    </message>
    <message>
        <source>Same Me&amp;sh</source>
        <translation>Même mai&amp;llage</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Save Image</source>
        <translation>Enregistrer l’image</translation>
    </message>
    <message>
        <source>Save Image…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Save This View</source>
        <translation>Enregistrer cette vue</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de « %1 » ?</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 enregistré.</translation>
    </message>
    <message>
        <source>Saved frames up to %1.</source>
        <translation>Images enregistrées jusqu’à %1.</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Enregistrement de %1…</translation>
    </message>
    <message>
        <source>Say why a pixel, counted from the top left, has its colour.</source>
        <translation>Expliquer la couleur d’un pixel, compté depuis le coin supérieur gauche.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Disperser</translation>
    </message>
    <message>
        <source>Scatter &amp;Brush</source>
        <translation>Pinceau de &amp;dispersion</translation>
    </message>
    <message>
        <source>Scatter These</source>
        <translation>Disperser ces éléments</translation>
    </message>
    <message>
        <source>Scatter to &amp;Fill…</source>
        <translation>Remplir par d&amp;ispersion…</translation>
    </message>
    <message>
        <source>Scattered %1</source>
        <translation>Dispersion de %1</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Scène</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Scènes</translation>
    </message>
    <message>
        <source>Scrolling Orbits, for a &amp;Touchpad</source>
        <translation>Orbiter en &amp;défilant, pour un pavé tactile</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Search the Library</source>
        <translation>Chercher dans la Bibliothèque</translation>
    </message>
    <message>
        <source>Search the materials</source>
        <translation>Rechercher dans les matériaux</translation>
    </message>
    <message>
        <source>Search the scene's prefabs</source>
        <translation>Chercher parmi les préfabriqués de la scène</translation>
    </message>
    <message>
        <source>Searching %1</source>
        <translation>Recherche dans %1</translation>
    </message>
    <message>
        <source>Second colour</source>
        <translation>Couleur 2</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Seen from</source>
        <translation>Vue depuis</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Select All Placements</source>
        <translation>Sélectionner tous les exemplaires</translation>
    </message>
    <message>
        <source>Select Users</source>
        <translation>Sélectionner les objets qui l’utilisent</translation>
    </message>
    <message>
        <source>Select a second object to see the matrix between the two frames.</source>
        <translation>Sélectionnez un second objet pour voir la matrice de passage entre les deux repères.</translation>
    </message>
    <message>
        <source>Select an object to edit it. These settings are for the whole scene.</source>
        <translation>Sélectionnez un objet pour le modifier. Ces réglages concernent toute la scène.</translation>
    </message>
    <message>
        <source>Select an object to see its matrices.</source>
        <translation>Sélectionnez un objet pour voir ses matrices.</translation>
    </message>
    <message>
        <source>Select as one</source>
        <translation>D’un bloc</translation>
    </message>
    <message>
        <source>Selected Objects</source>
        <translation>Objets sélectionnés</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Set &amp;Origin</source>
        <translation>Dé&amp;finir l’origine</translation>
    </message>
    <message>
        <source>Set Camera from Vie&amp;w</source>
        <translation>&amp;Aligner la caméra sur la vue</translation>
    </message>
    <message>
        <source>Set Camera from View</source>
        <translation>Aligner la caméra sur la vue</translation>
    </message>
    <message>
        <source>Set Key</source>
        <translation>Insérer une clé</translation>
    </message>
    <message>
        <source>Set Origin</source>
        <translation>Définir l’origine</translation>
    </message>
    <message>
        <source>Set a material's shading, or an effect's type, to Own GLSL. Then press Edit beside a stage.</source>
        <translation>Choisissez « GLSL personnalisé » pour un matériau ou un effet, puis Modifier.</translation>
    </message>
    <message>
        <source>Set the S&amp;teps…</source>
        <translation>Régler les &amp;incréments…</translation>
    </message>
    <message>
        <source>Sets a key at the playhead, or deletes the one that is there.</source>
        <translation>Insère une clé à la tête de lecture, ou supprime celle qui s’y trouve.</translation>
    </message>
    <message>
        <source>Shader</source>
        <translation>Shader</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Ombrage</translation>
    </message>
    <message>
        <source>Shadow</source>
        <translation>Ombre</translation>
    </message>
    <message>
        <source>Shadow maps</source>
        <translation>Carte d’ombre</translation>
    </message>
    <message>
        <source>Shadows</source>
        <translation>Ombres</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Cisaillement</translation>
    </message>
    <message>
        <source>Sheen</source>
        <translation>Lustre</translation>
    </message>
    <message>
        <source>Sheen spread</source>
        <translation>Étendue lustre</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Décentrement</translation>
    </message>
    <message>
        <source>Shift: add to the selection    Ctrl: remove from it    Esc: cancel</source>
        <translation>Maj : ajouter à la sélection    Ctrl : en retirer    Échap : annuler</translation>
    </message>
    <message>
        <source>Shininess</source>
        <translation>Brillance</translation>
    </message>
    <message>
        <source>Sho&amp;w All</source>
        <translation>Tout affi&amp;cher</translation>
    </message>
    <message>
        <source>Shortcut note</source>
        <translation>Remarque sur le raccourci</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Show as a list with whole names</source>
        <translation>Afficher en liste, avec les noms entiers</translation>
    </message>
    <message>
        <source>Show or &amp;Hide</source>
        <translation>Afficher ou mas&amp;quer</translation>
    </message>
    <message>
        <source>Show or Hide</source>
        <translation>Afficher ou masquer</translation>
    </message>
    <message>
        <source>Show problems</source>
        <translation>Afficher les problèmes</translation>
    </message>
    <message>
        <source>Show the scene alone, with its animation and a fly camera.</source>
        <translation>Afficher la scène seule, avec son animation et une caméra libre.</translation>
    </message>
    <message>
        <source>Si&amp;de</source>
        <translation>Point de v&amp;ue</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Côté</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>Allège</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Enfoncement</translation>
    </message>
    <message>
        <source>Six images</source>
        <translation>Six images</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Size of %1</source>
        <translation>Taille de %1</translation>
    </message>
    <message>
        <source>Size of the model</source>
        <translation>Taille du modèle</translation>
    </message>
    <message>
        <source>Skies</source>
        <translation>Ciels</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Ciel</translation>
    </message>
    <message>
        <source>Sky: diffuse</source>
        <translation>Ciel : diffuse</translation>
    </message>
    <message>
        <source>Sky: reflection</source>
        <translation>Ciel : réflexion</translation>
    </message>
    <message>
        <source>Slate</source>
        <translation>Ardoise</translation>
    </message>
    <message>
        <source>Slides the frustum off its axis, in picture heights.</source>
        <translation>Décale le volume de vue par rapport à son axe, en hauteurs d’image.</translation>
    </message>
    <message>
        <source>Slope limit</source>
        <translation>Pente maximale</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lissage</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>Bords lissés</translation>
    </message>
    <message>
        <source>Snap Steps</source>
        <translation>Incréments d’aimantation</translation>
    </message>
    <message>
        <source>Softens lines, and makes points round.</source>
        <translation>Adoucit les lignes et arrondit les points.</translation>
    </message>
    <message>
        <source>Softens the edges of solid faces, even with one sample.</source>
        <translation>Adoucit les bords des faces pleines, même avec un seul échantillon.</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Douceur</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Solide</translation>
    </message>
    <message>
        <source>Some files are still missing.</source>
        <translation>Certains fichiers manquent encore.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espacement</translation>
    </message>
    <message>
        <source>Specular</source>
        <translation>Spéculaire</translation>
    </message>
    <message>
        <source>Specular Alone</source>
        <translation>Spéculaire seule</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Sphère</translation>
    </message>
    <message>
        <source>Spherical</source>
        <translation>Sphérique</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Spire</source>
        <translation>Flèche</translation>
    </message>
    <message>
        <source>Split by &amp;Loose Parts</source>
        <translation>Séparer par parties &amp;disjointes</translation>
    </message>
    <message>
        <source>Split by &amp;Material</source>
        <translation>Séparer par &amp;matériau</translation>
    </message>
    <message>
        <source>Split by Loose Parts</source>
        <translation>Séparer par parties disjointes</translation>
    </message>
    <message>
        <source>Split by Material</source>
        <translation>Séparer par matériau</translation>
    </message>
    <message>
        <source>Spot</source>
        <translation>Spot</translation>
    </message>
    <message>
        <source>Spot Light</source>
        <translation>Spot</translation>
    </message>
    <message>
        <source>Spot factor</source>
        <translation>Facteur du spot</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Plateau</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Escalier</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Start panel</source>
        <translation>Panneau d’accueil</translation>
    </message>
    <message>
        <source>Steeper surfaces stay bare. 90° allows walls, and 180° ceilings.</source>
        <translation>Les surfaces plus raides restent nues. 90° permet les murs, et 180° les plafonds.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Step</source>
        <comment>interpolation</comment>
        <translation>Palier</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Marches</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Incréments</translation>
    </message>
    <message>
        <source>Still Life</source>
        <translation>Nature morte</translation>
    </message>
    <message>
        <source>Stipple</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stop rendering the frames?</source>
        <translation>Arrêter le rendu des images ?</translation>
    </message>
    <message>
        <source>Stop, and Show the &amp;Rest Pose</source>
        <translation>Arrêter et afficher la pose de &amp;repos</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Arrêté.</translation>
    </message>
    <message>
        <source>Stripes</source>
        <translation>Rayures</translation>
    </message>
    <message>
        <source>Studio light %1</source>
        <translation>Lumière de studio %1</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Soleil</translation>
    </message>
    <message>
        <source>Sun, Earth and Moon</source>
        <translation>Soleil, Terre et Lune</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Surface</translation>
    </message>
    <message>
        <source>Surfaces</source>
        <translation>Surfaces</translation>
    </message>
    <message>
        <source>Switch World and Local</source>
        <translation>Basculer entre monde et local</translation>
    </message>
    <message>
        <source>Take %1 off the list</source>
        <translation>Retirer %1 de la liste</translation>
    </message>
    <message>
        <source>Take it off the list</source>
        <translation>Le retirer de la liste</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>Bleu canard</translation>
    </message>
    <message>
        <source>Teapot</source>
        <translation>Théière</translation>
    </message>
    <message>
        <source>Teapots</source>
        <translation>Théières</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Tetrahedron</source>
        <translation>Tétraèdre</translation>
    </message>
    <message>
        <source>Texel</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Texture</translation>
    </message>
    <message>
        <source>Texture Settings</source>
        <translation>Réglages de la texture</translation>
    </message>
    <message>
        <source>Texture an Object</source>
        <translation>Texturer un objet</translation>
    </message>
    <message>
        <source>Texture settings</source>
        <translation>Réglages de la texture</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>Textures</translation>
    </message>
    <message>
        <source>That key no longer runs %1.</source>
        <translation>Ce raccourci ne lance plus %1.</translation>
    </message>
    <message>
        <source>That step cannot be reached: %1</source>
        <translation>Cette étape est inaccessible : %1</translation>
    </message>
    <message>
        <source>The Library's models can be used too: right-click a tile there.</source>
        <translation>Les modèles de la bibliothèque conviennent aussi : faites un clic droit sur une vignette.</translation>
    </message>
    <message>
        <source>The active camera</source>
        <translation>La caméra active</translation>
    </message>
    <message>
        <source>The angle from the cone's axis to its edge.</source>
        <translation>L’angle entre l’axe du cône et son bord.</translation>
    </message>
    <message>
        <source>The backdrop, which surfaces mirror and which lights metal/roughness materials.</source>
        <translation>Le décor de fond, que les surfaces reflètent et qui éclaire les matériaux métal/rugosité.</translation>
    </message>
    <message>
        <source>The brush is too large for this density. Make it smaller, or use Fill.</source>
        <translation>Le pinceau est trop grand pour cette densité. Réduisez-le ou utilisez Remplir.</translation>
    </message>
    <message>
        <source>The camera culls %L1</source>
        <translation>Éliminés par la caméra : %L1</translation>
    </message>
    <message>
        <source>The camera that renders the scene.</source>
        <translation>La caméra utilisée pour le rendu de la scène.</translation>
    </message>
    <message>
        <source>The camera turns toward this object, whatever its own rotation.</source>
        <translation>La caméra se tourne vers cet objet, quelle que soit sa propre rotation.</translation>
    </message>
    <message>
        <source>The clip “%1” also animates the world or effects of its own scene, and those tracks are left out.</source>
        <translation>Le clip « %1 » anime aussi le monde ou les effets de sa propre scène ; ces pistes ne sont pas reprises.</translation>
    </message>
    <message>
        <source>The clip “%1” no longer animates the %2 of “%3”. Undo brings that back.</source>
        <translation>Le clip « %1 » n’anime plus la propriété %2 de « %3 ». Annuler la rétablit.</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>The clipboard holds no objects.</source>
        <translation>Le presse-papiers ne contient aucun objet.</translation>
    </message>
    <message>
        <source>The dashes and soft edges of lines and points are not followed.</source>
        <translation>Les tirets et les bords lissés des lignes et des points ne sont pas analysés.</translation>
    </message>
    <message>
        <source>The diameter of the lens. Above zero, Render Image blurs what is out of focus.</source>
        <translation>Le diamètre de l’objectif. Au-dessus de zéro, « Rendre l’image » floute ce qui est hors du plan de mise au point.</translation>
    </message>
    <message>
        <source>The distance at which the light has faded to half. Clear it for a light that never fades.</source>
        <translation>La distance à laquelle la lumière a faibli de moitié. Effacez-la pour une lumière qui ne faiblit jamais.</translation>
    </message>
    <message>
        <source>The doors and windows. Drag their dots in the viewport to move or size them.</source>
        <translation>Les portes et les fenêtres. Faites glisser leurs points dans la vue pour les déplacer ou les redimensionner.</translation>
    </message>
    <message>
        <source>The earlier steps can no longer be undone. %1</source>
        <translation>Les étapes antérieures ne peuvent plus être annulées. %1</translation>
    </message>
    <message>
        <source>The effect “%1” draws on too many other pixels to follow.</source>
        <translation>L’effet « %1 » dépend de trop d’autres pixels pour être analysé.</translation>
    </message>
    <message>
        <source>The effect “%1” is your own GLSL, which is not followed.</source>
        <translation>L’effet « %1 » est du GLSL personnalisé, qui n’est pas analysé.</translation>
    </message>
    <message>
        <source>The files of %L1 prefabs have changed.</source>
        <translation>Les fichiers de %L1 préfabriqués ont changé.</translation>
    </message>
    <message>
        <source>The graphics driver cannot draw a picture of %1 × %2 pixels.</source>
        <translation>Le pilote graphique ne peut pas dessiner une image de %1 × %2 pixels.</translation>
    </message>
    <message>
        <source>The graphics driver draws at most %1 pixels a side.</source>
        <translation>Le pilote graphique dessine au plus %1 pixels par côté.</translation>
    </message>
    <message>
        <source>The graphics driver gives no second context to draw the picture with.</source>
        <translation>Le pilote graphique ne fournit pas de second contexte pour dessiner l’image.</translation>
    </message>
    <message>
        <source>The graphics driver has no room for shadow maps of %1 texels a side, so they have %2.</source>
        <translation>Le pilote graphique manque de place pour des cartes d’ombres de %1 texels de côté : elles en ont %2.</translation>
    </message>
    <message>
        <source>The graphics driver has no room for shadow maps, so there are no shadows.</source>
        <translation>Le pilote graphique manque de place pour les cartes d’ombres : il n’y a pas d’ombres.</translation>
    </message>
    <message>
        <source>The graphics driver ran out of memory.</source>
        <translation>Le pilote graphique a manqué de mémoire.</translation>
    </message>
    <message>
        <source>The graphics driver reported error 0x%1.</source>
        <translation>Le pilote graphique a signalé l’erreur 0x%1.</translation>
    </message>
    <message>
        <source>The graphics driver was reset.</source>
        <translation>Le pilote graphique a été réinitialisé.</translation>
    </message>
    <message>
        <source>The graphics driver was reset. A shader with an endless loop can cause that, so your own shaders are off until you choose View › Run Own Shaders.</source>
        <translation>Le pilote graphique a été réinitialisé. Un shader à boucle infinie peut en être la cause : vos shaders restent désactivés jusqu’à ce que vous choisissiez Affichage › Exécuter vos shaders.</translation>
    </message>
    <message>
        <source>The history is full, so its oldest steps can no longer be undone.</source>
        <translation>L’historique est plein : ses étapes les plus anciennes ne peuvent plus être annulées.</translation>
    </message>
    <message>
        <source>The image %1 is missing.</source>
        <translation>L’image %1 est manquante.</translation>
    </message>
    <message>
        <source>The image file that Reload reads. The scene holds its own copy.</source>
        <translation>Le fichier d’image que lit Recharger. La scène en garde sa propre copie.</translation>
    </message>
    <message>
        <source>The keys + and − change it too.</source>
        <translation>Les touches + et − le modifient aussi.</translation>
    </message>
    <message>
        <source>The language changes the next time Diorama starts.</source>
        <translation>La langue changera au prochain démarrage de Diorama.</translation>
    </message>
    <message>
        <source>The last frame comes before the first.</source>
        <translation>L’image finale précède l’image initiale.</translation>
    </message>
    <message>
        <source>The least distance between two, including those scattered before. Clear it to suit the prefabs' size.</source>
        <translation>La distance minimale entre deux exemplaires, y compris ceux déjà dispersés. Videz le champ pour l’adapter à la taille des préfabriqués.</translation>
    </message>
    <message>
        <source>The list has nothing to place yet.</source>
        <translation>La liste ne contient encore rien à placer.</translation>
    </message>
    <message>
        <source>The material's diffuse colour is black.</source>
        <translation>La couleur diffuse du matériau est noire.</translation>
    </message>
    <message>
        <source>The mesh has no UVs, so its textures are mapped as a box.</source>
        <translation>Le maillage n’a pas d’UV, ses textures sont donc plaquées en boîte.</translation>
    </message>
    <message>
        <source>The mesh's UVs</source>
        <translation>UV du maillage</translation>
    </message>
    <message>
        <source>The model or scene from which the prefab is updated.</source>
        <translation>Le modèle ou la scène d’où le préfabriqué est mis à jour.</translation>
    </message>
    <message>
        <source>The normal points into the surface. Recompute the normals.</source>
        <translation>La normale pointe vers l’intérieur de la surface. Recalculez les normales.</translation>
    </message>
    <message>
        <source>The order in which it turns about its own axes. With YXZ the horizon stays level while Z is 0.</source>
        <translation>L’ordre des rotations autour de ses propres axes. Avec YXZ, l’horizon reste droit tant que Z vaut 0.</translation>
    </message>
    <message>
        <source>The outline of a clip plane's cut may be drawn here, and is not followed.</source>
        <translation>Le contour d’une coupe est peut-être tracé ici, et n’est pas pris en compte.</translation>
    </message>
    <message>
        <source>The overrides of “%1” went with its parts. Undo brings them back.</source>
        <translation>Les surcharges de « %1 » ont disparu avec ses pièces. Annuler les rétablit.</translation>
    </message>
    <message>
        <source>The pixel %1, %2 lies outside the picture of %3x%4.</source>
        <translation>Le pixel %1, %2 est en dehors de l’image de %3x%4.</translation>
    </message>
    <message>
        <source>The placements of “%1” stay in the scene as ordinary groups.</source>
        <translation>Les exemplaires de « %1 » restent dans la scène comme de simples groupes.</translation>
    </message>
    <message>
        <source>The point is outside the cone of “%1”.</source>
        <translation>Le point est en dehors du cône de « %1 ».</translation>
    </message>
    <message>
        <source>The prefab “%1” cannot be deleted while the prefab “%2” holds it.</source>
        <translation>Le préfabriqué « %1 » ne peut pas être supprimé tant que le préfabriqué « %2 » le contient.</translation>
    </message>
    <message>
        <source>The prefab “%1” is no longer in the scene.</source>
        <translation>Le préfabriqué « %1 » n’est plus dans la scène.</translation>
    </message>
    <message>
        <source>The prefab “%1” no longer has “%2”, so what “%3” overrode there is gone. Undo brings it back.</source>
        <translation>Le préfabriqué « %1 » n’a plus « %2 » : ce que « %3 » y surchargeait a disparu. Annuler le rétablit.</translation>
    </message>
    <message>
        <source>The prefab “%1” no longer has “%2”, so “%3” has moved up in the tree.</source>
        <translation>Le préfabriqué « %1 » n’a plus « %2 » : « %3 » est remonté dans l’arborescence.</translation>
    </message>
    <message>
        <source>The region lies outside the picture.</source>
        <translation>La région est en dehors de l’image.</translation>
    </message>
    <message>
        <source>The scene has no prefabs yet. Place a model, or select objects and choose Make Prefab.</source>
        <translation>La scène n’a pas encore de préfabriqué. Placez un modèle, ou sélectionnez des objets et choisissez Créer un préfabriqué.</translation>
    </message>
    <message>
        <source>The scene is empty. Use the Add menu, or drop a model file here.</source>
        <translation>La scène est vide. Utilisez le menu Ajouter, ou déposez un fichier de modèle ici.</translation>
    </message>
    <message>
        <source>The scene stays as it is. The steps are deleted from this computer too.</source>
        <translation>La scène reste telle quelle. Les étapes sont aussi supprimées de cet ordinateur.</translation>
    </message>
    <message>
        <source>The scene was not saved. %1</source>
        <translation>La scène n’a pas été enregistrée. %1</translation>
    </message>
    <message>
        <source>The scene was saved, but its undo steps will not outlast the editor. %1</source>
        <translation>La scène est enregistrée, mais son historique sera perdu à la fermeture. %1</translation>
    </message>
    <message>
        <source>The scene's own shaders are off, since one with an endless loop can hang the graphics driver. F9 runs them.</source>
        <translation>Les shaders de la scène sont désactivés, car une boucle infinie peut bloquer le pilote graphique. F9 les exécute.</translation>
    </message>
    <message>
        <source>The share of each frame's time for which the shutter is open.</source>
        <translation>La part de la durée de chaque image pendant laquelle l’obturateur est ouvert.</translation>
    </message>
    <message>
        <source>The size along the object's own axes. Changing it sets the scale.</source>
        <translation>La taille selon les axes de l’objet. La modifier règle l’échelle.</translation>
    </message>
    <message>
        <source>The soft glow of cloth, strongest at its edges.</source>
        <translation>Le doux éclat d’un tissu, plus marqué sur ses bords.</translation>
    </message>
    <message>
        <source>The standard deviation of the Gaussian blur.</source>
        <translation>L’écart type du flou gaussien.</translation>
    </message>
    <message>
        <source>The surface faces away from “%1”.</source>
        <translation>La surface tourne le dos à « %1 ».</translation>
    </message>
    <message>
        <source>The surfaces to fill may have at most %L1 triangles.</source>
        <translation>Les surfaces à remplir peuvent avoir au plus %L1 triangles.</translation>
    </message>
    <message>
        <source>The texture is black here.</source>
        <translation>La texture est noire à cet endroit.</translation>
    </message>
    <message>
        <source>The textures of “%1” are projected, so they now fit each piece by itself.</source>
        <translation>Les textures de « %1 » sont projetées : elles s’ajustent désormais à chaque morceau.</translation>
    </message>
    <message>
        <source>The triangle is back-facing, and is lit as its front is. Turn on two-sided lighting, or flip the normals.</source>
        <translation>Le triangle est vu de dos, et il est éclairé comme sa face avant. Activez l’éclairage double face ou inversez les normales.</translation>
    </message>
    <message>
        <source>The unit in which lengths are shown and typed. Nothing changes size.</source>
        <translation>L’unité d’affichage et de saisie des longueurs. Rien ne change de taille.</translation>
    </message>
    <message>
        <source>The viewport</source>
        <translation>La vue 3D</translation>
    </message>
    <message>
        <source>The viewport shows the distance between its first two children, or the angle at the second.</source>
        <translation>La vue affiche la distance entre ses deux premiers enfants, ou l’angle au deuxième.</translation>
    </message>
    <message>
        <source>The window cannot be opened on this Wayland desktop. It needs Qt's Wayland plugin (on Debian: qt6-wayland), or XWayland.</source>
        <translation>La fenêtre ne peut pas s’ouvrir sur ce bureau Wayland. Il faut le greffon Wayland de Qt (sous Debian : qt6-wayland), ou XWayland.</translation>
    </message>
    <message>
        <source>The window needs a display, and none can be opened. Start it from a desktop session. The commands info, convert, render, explain and bench work without one.</source>
        <translation>La fenêtre a besoin d’un affichage, et aucun ne peut être ouvert. Lancez-la depuis une session de bureau. Les commandes info, convert, render, explain et bench s’en passent.</translation>
    </message>
    <message>
        <source>There are no materials yet. Press + to make one, or add a shape.</source>
        <translation>Il n’y a pas encore de matériau. Cliquez sur + pour en créer un, ou ajoutez une forme.</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Il n’y a aucun travail non enregistré à récupérer.</translation>
    </message>
    <message>
        <source>There is not enough memory for that, so nothing was changed.</source>
        <translation>La mémoire est insuffisante pour cela : rien n’a été modifié.</translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>Mémoire insuffisante pour l’image.</translation>
    </message>
    <message>
        <source>There is nothing to split: no selected mesh has loose parts.</source>
        <translation>Il n’y a rien à séparer : aucun maillage sélectionné n’a de parties disjointes.</translation>
    </message>
    <message>
        <source>There is nothing to split: no selected mesh has several materials.</source>
        <translation>Il n’y a rien à séparer : aucun maillage sélectionné n’a plusieurs matériaux.</translation>
    </message>
    <message>
        <source>These walls have different openings.</source>
        <translation>Ces murs ont des ouvertures différentes.</translation>
    </message>
    <message>
        <source>They stand at right angles to the surface, instead of upright.</source>
        <translation>Ils sont perpendiculaires à la surface, au lieu d’être verticaux.</translation>
    </message>
    <message>
        <source>This differs from the prefab. Click to revert it, or to apply it to the prefab.</source>
        <translation>Cette valeur diffère du préfabriqué. Cliquez pour la rétablir ou l’appliquer au préfabriqué.</translation>
    </message>
    <message>
        <source>This scene has no prefab with the id “%1”.</source>
        <translation>Cette scène n’a aucun préfabriqué d’identifiant « %1 ».</translation>
    </message>
    <message>
        <source>Those that are finished stay on the disk.</source>
        <translation>Celles qui sont terminées restent sur le disque.</translation>
    </message>
    <message>
        <source>Three Crystals</source>
        <translation>Trois cristaux</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Tiles: %1</source>
        <translation>Tuiles : %1</translation>
    </message>
    <message>
        <source>Tiles: %1, replacing %2</source>
        <translation>Tuiles : %1, à la place de %2</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Time the viewport's drawing, moving and at rest.</source>
        <translation>Chronométrer le dessin de la vue 3D, en mouvement et au repos.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Ligne de temps</translation>
    </message>
    <message>
        <source>Tints the colour: a candle is 1900 K, a bulb 2700 K, daylight 6500 K and shade 8000 K.</source>
        <translation>Teinte la couleur : 1900 K pour une bougie, 2700 K pour une ampoule, 6500 K pour le jour et 8000 K pour l’ombre.</translation>
    </message>
    <message>
        <source>To make room, the spacing is %1.</source>
        <translation>Pour faire de la place, l’espacement est de %1.</translation>
    </message>
    <message>
        <source>To the &amp;Bottom</source>
        <translation>À la &amp;base</translation>
    </message>
    <message>
        <source>To the &amp;Centre</source>
        <translation>Au &amp;centre</translation>
    </message>
    <message>
        <source>To the &amp;Picked Point</source>
        <translation>Au &amp;point choisi</translation>
    </message>
    <message>
        <source>Tone mapping</source>
        <translation>Mappage tonal</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Top (+Y)</source>
        <translation>En haut (+Y)</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Haut gauche</translation>
    </message>
    <message>
        <source>Top row</source>
        <translation>Ligne du haut</translation>
    </message>
    <message>
        <source>Torus</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>Transparence</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triangle</translation>
    </message>
    <message>
        <source>Triangle fan</source>
        <translation>Éventail de triangles</translation>
    </message>
    <message>
        <source>Triangle strip</source>
        <translation>Bande de triangles</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triangles</translation>
    </message>
    <message>
        <source>Triangles at rest</source>
        <translation>Triangles au repos</translation>
    </message>
    <message>
        <source>Triangles while moving</source>
        <translation>Triangles en mouvement</translation>
    </message>
    <message>
        <source>Triangles: %L1</source>
        <translation>Triangles : %L1</translation>
    </message>
    <message>
        <source>Tube radius</source>
        <translation>Rayon du tube</translation>
    </message>
    <message>
        <source>Turns with the view, so that the side toward +Z always faces the viewer.</source>
        <translation>Pivote avec la vue, de sorte que le côté +Z fait toujours face à l’observateur.</translation>
    </message>
    <message>
        <source>Two-sided</source>
        <translation>Double face</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Type a number: exact amount    Enter: accept    Esc: cancel</source>
        <translation>Saisir un nombre : valeur exacte    Entrée : valider    Échap : annuler</translation>
    </message>
    <message>
        <source>Type how many you want. Clear it to go by the density.</source>
        <translation>Saisissez le nombre voulu. Videz le champ pour suivre la densité.</translation>
    </message>
    <message>
        <source>Type part of a command's name</source>
        <translation>Saisissez une partie du nom d’une commande</translation>
    </message>
    <message>
        <source>UV</source>
        <translation>UV</translation>
    </message>
    <message>
        <source>UV offset</source>
        <translation>Décalage UV</translation>
    </message>
    <message>
        <source>UV rotation</source>
        <translation>Rotation UV</translation>
    </message>
    <message>
        <source>UV scale</source>
        <translation>Échelle UV</translation>
    </message>
    <message>
        <source>UVs</source>
        <translation>UV</translation>
    </message>
    <message>
        <source>Unbroken</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>Unexpected argument '%1'.</source>
        <translation>Argument inattendu « %1 ».</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>Dégrouper</translation>
    </message>
    <message>
        <source>Uniforms</source>
        <translation>Uniformes</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Unit of Lengt&amp;h</source>
        <translation>U&amp;nité de longueur</translation>
    </message>
    <message>
        <source>Unit of the file</source>
        <translation>Unité du fichier</translation>
    </message>
    <message>
        <source>Unit of the model</source>
        <translation>Unité du modèle</translation>
    </message>
    <message>
        <source>Unlit</source>
        <translation>Sans éclairage</translation>
    </message>
    <message>
        <source>Unlit colour</source>
        <translation>Couleur sans éclairage</translation>
    </message>
    <message>
        <source>Unloc&amp;k All</source>
        <translation>Tout déverro&amp;uiller</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Déverrouiller</translation>
    </message>
    <message>
        <source>Unpac&amp;k</source>
        <translation>&amp;Détacher</translation>
    </message>
    <message>
        <source>Unpack</source>
        <translation>Détacher</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash, so save often. %1</source>
        <translation>Le travail non enregistré serait perdu en cas de plantage : enregistrez souvent. %1</translation>
    </message>
    <message>
        <source>Until you keep it, any other edit cancels the fill</source>
        <translation>Tant que vous ne le gardez pas, toute autre modification annule le remplissage</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Unused materials removed: %L1</source>
        <translation>Matériaux inutilisés supprimés : %L1</translation>
    </message>
    <message>
        <source>Up axis of the file</source>
        <translation>Axe vertical du fichier</translation>
    </message>
    <message>
        <source>Up to 16 of # and . such as ####.... They repeat along each line.</source>
        <translation>Jusqu’à 16 caractères # et . (par exemple ####....), répétés le long de chaque ligne.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mettre à jour</translation>
    </message>
    <message>
        <source>Update From &amp;File</source>
        <translation>Mettre à &amp;jour depuis le fichier</translation>
    </message>
    <message>
        <source>Update From File</source>
        <translation>Mettre à jour depuis le fichier</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Usage:
  resgen FILE... &gt; OUT.res           write an archive; a FILE that is an archive gives its entries
  resgen --list ARCHIVE              print each entry's size and name
  resgen --extract ARCHIVE [FOLDER]  write the entries into a folder (the current one)</source>
        <translation>Utilisation :
  resgen FILE... &gt; OUT.res           écrire une archive ; si FILE est une archive, ses entrées sont reprises
  resgen --list ARCHIVE              afficher la taille et le nom de chaque entrée
  resgen --extract ARCHIVE [FOLDER]  écrire les entrées dans un dossier (par défaut, le dossier courant)</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Utilisation : %1</translation>
    </message>
    <message>
        <source>Use as Sky</source>
        <translation>Utiliser comme ciel</translation>
    </message>
    <message>
        <source>Used by %L1</source>
        <translation>Utilisé %L1 fois</translation>
    </message>
    <message>
        <source>Uses the diffuse colour as the ambient colour too.</source>
        <translation>Utilise aussi la couleur diffuse comme couleur ambiante.</translation>
    </message>
    <message>
        <source>V, to the eye</source>
        <translation>V, vers l’œil</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Sommets</translation>
    </message>
    <message>
        <source>Vertex List</source>
        <translation>Liste de sommets</translation>
    </message>
    <message>
        <source>Vertex colours</source>
        <translation>Coul. sommets</translation>
    </message>
    <message>
        <source>Vertex colours</source>
        <comment>sets the width of the labels</comment>
        <translation>Couleurs sommets</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Sommets</translation>
    </message>
    <message>
        <source>Vertices: %L1</source>
        <translation>Sommets : %L1</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>View &amp;Mode</source>
        <translation>&amp;Mode d’affichage</translation>
    </message>
    <message>
        <source>Viewport</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>Vignette</source>
        <translation>Vignettage</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Visible</translation>
    </message>
    <message>
        <source>W</source>
        <comment>width</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Mur</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Murs</translation>
    </message>
    <message>
        <source>Water is 1.33, glass 1.5 and diamond 2.42.</source>
        <translation>1,33 pour l’eau, 1,5 pour le verre et 2,42 pour le diamant.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Poids de %1</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>What File &gt; Reload From Source reads.</source>
        <translation>Ce que lit Fichier &gt; Recharger depuis la source.</translation>
    </message>
    <message>
        <source>What is being filled</source>
        <translation>Ce qui est rempli</translation>
    </message>
    <message>
        <source>What the Library shows</source>
        <translation>Ce que montre la Bibliothèque</translation>
    </message>
    <message>
        <source>Wheel: brush size    Esc: cancel the stroke</source>
        <translation>Molette : taille du pinceau    Échap : annuler le trait</translation>
    </message>
    <message>
        <source>Where it begins: 0 is the centre of the picture, and 1 a corner.</source>
        <translation>Là où l’effet commence : 0 est le centre de l’image, et 1 un coin.</translation>
    </message>
    <message>
        <source>Whether clip planes cut it.</source>
        <translation>Permet aux plans de coupe de couper l’objet.</translation>
    </message>
    <message>
        <source>Whether the diffuse image's own transparency counts.</source>
        <translation>Tient compte de la transparence propre à l’image diffuse.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Width, height and depth</source>
        <translation>Largeur, hauteur et profondeur</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Window</source>
        <comment>in a wall</comment>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Window in the Selected Wall</source>
        <translation>Fenêtre dans le mur sélectionné</translation>
    </message>
    <message>
        <source>Wire over Solid</source>
        <translation>Filaire sur solide</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>Filaire</translation>
    </message>
    <message>
        <source>With no active camera, it is the viewport.</source>
        <translation>Sans caméra active, c’est la vue 3D qui est utilisée.</translation>
    </message>
    <message>
        <source>With nothing selected, it also lays a green disc under the scene.</source>
        <translation>Sans sélection, pose aussi un disque vert sous la scène.</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Monde</translation>
    </message>
    <message>
        <source>World: ambient</source>
        <translation>Monde : ambiante</translation>
    </message>
    <message>
        <source>Wrap U</source>
        <translation>Répétition U</translation>
    </message>
    <message>
        <source>Wrap V</source>
        <translation>Répétition V</translation>
    </message>
    <message>
        <source>Write a scene or model as .diorama, .diorama.json, .glb, .gltf, .obj, .stl or .ply.</source>
        <translation>Écrire une scène ou un modèle en .diorama, .diorama.json, .glb, .gltf, .obj, .stl ou .ply.</translation>
    </message>
    <message>
        <source>X and Y must be whole numbers.</source>
        <translation>X et Y doivent être des nombres entiers.</translation>
    </message>
    <message>
        <source>Y is up</source>
        <translation>Y en haut</translation>
    </message>
    <message>
        <source>YXZ (yaw, pitch, roll)</source>
        <translation>YXZ (cap, tangage, roulis)</translation>
    </message>
    <message>
        <source>Your own shaders are off. View › Run Own Shaders turns them on.</source>
        <translation>Vos shaders sont désactivés. Affichage › Exécuter vos shaders les active.</translation>
    </message>
    <message>
        <source>Z is up</source>
        <translation>Z en haut</translation>
    </message>
    <message>
        <source>Zenith</source>
        <translation>Zénith</translation>
    </message>
    <message>
        <source>a .gz file must hold one model and be named after it, as scan.ply.gz is; unpack this one, and open the model</source>
        <translation>un fichier .gz doit contenir un seul modèle et en porter le nom, comme scan.ply.gz ; décompressez celui-ci, puis ouvrez le modèle</translation>
    </message>
    <message>
        <source>a GLB file holds at most 4 GiB</source>
        <translation>un fichier GLB contient au plus 4 Gio</translation>
    </message>
    <message>
        <source>a PSD image must be grey, RGB or CMYK with 8 or 16 bits a channel; save this one as PNG</source>
        <translation>une image PSD doit être en gris, RVB ou CMJN, à 8 ou 16 bits par canal ; enregistrez celle-ci en PNG</translation>
    </message>
    <message>
        <source>a blank line after its header is passed over</source>
        <translation>une ligne vide après son en-tête est ignorée</translation>
    </message>
    <message>
        <source>a camera other than the active one</source>
        <translation>une autre caméra que la caméra active</translation>
    </message>
    <message>
        <source>a colour needs one or three numbers, and is left out</source>
        <translation>une couleur nécessite un ou trois nombres ; celle-ci est ignorée</translation>
    </message>
    <message>
        <source>a corner uses a texture coordinate or normal that the file lacks</source>
        <translation>un sommet utilise une coordonnée de texture ou une normale absente du fichier</translation>
    </message>
    <message>
        <source>a face or line has a corner that is not an index, and is left out</source>
        <translation>une face ou une ligne a un sommet qui n’est pas un indice ; elle est ignorée</translation>
    </message>
    <message>
        <source>a face or line has too few corners, and is left out</source>
        <translation>une face ou une ligne a trop peu de sommets ; elle est ignorée</translation>
    </message>
    <message>
        <source>a face or line uses a vertex outside the file's %1, and is left out</source>
        <translation>une face ou une ligne utilise un sommet absent du fichier, qui en compte %1 ; elle est ignorée</translation>
    </message>
    <message>
        <source>a facet with fewer than three vertices is left out</source>
        <translation>une facette de moins de trois sommets est ignorée</translation>
    </message>
    <message>
        <source>a file may be at most %1 GiB</source>
        <translation>un fichier ne peut pas dépasser %1 Gio</translation>
    </message>
    <message>
        <source>a layered texture, or one of a kind with no slot here, is left out</source>
        <translation>une texture à plusieurs couches, ou d’un type sans emplacement ici, est ignorée</translation>
    </message>
    <message>
        <source>a light's range is left out, so it fades with distance but never ends</source>
        <translation>la portée d’une lumière est ignorée, elle décroît donc avec la distance sans jamais s’éteindre</translation>
    </message>
    <message>
        <source>a limit of this format: %1</source>
        <translation>limite de ce format : %1</translation>
    </message>
    <message>
        <source>a line that holds no position is left out</source>
        <translation>une ligne qui ne contient pas de position est ignorée</translation>
    </message>
    <message>
        <source>a list has a length that cannot be right</source>
        <translation>une liste a une longueur impossible</translation>
    </message>
    <message>
        <source>a list of faces is incomplete, and its end is left out</source>
        <translation>une liste de faces est incomplète, et sa fin est ignorée</translation>
    </message>
    <message>
        <source>a material with a colour or image of its own hides its mesh’s vertex colours; to see them, turn on its “Vertex colours”</source>
        <translation>un matériau qui a sa propre couleur ou image masque les couleurs de sommets de son maillage ; pour les voir, activez son option « Coul. sommets »</translation>
    </message>
    <message>
        <source>a mesh has one set of UVs here, so the %1 map of “%2”, which uses another, is left out</source>
        <translation>un maillage n’a ici qu’un jeu d’UV, la texture %1 de « %2 », qui en utilise un autre, est donc ignorée</translation>
    </message>
    <message>
        <source>a mesh has several sets of UVs or colours, and only the one in use is kept</source>
        <translation>un maillage a plusieurs jeux d’UV ou de couleurs, et seul celui qui est utilisé est conservé</translation>
    </message>
    <message>
        <source>a mesh holds at most %L1 triangles</source>
        <translation>un maillage contient au plus %L1 triangles</translation>
    </message>
    <message>
        <source>a mesh must be a .mesh file or a model</source>
        <translation>un maillage doit être un fichier .mesh ou un modèle</translation>
    </message>
    <message>
        <source>a mesh or image that it needs is missing or damaged</source>
        <translation>il lui faut un maillage ou une image qui manque ou est endommagé</translation>
    </message>
    <message>
        <source>a normal has no direction; it is estimated instead</source>
        <translation>une normale n’a pas de direction ; elle est remplacée par une estimation</translation>
    </message>
    <message>
        <source>a number is not finite</source>
        <translation>un nombre n’est pas fini</translation>
    </message>
    <message>
        <source>a part is damaged or missing, and is left out: %1</source>
        <translation>un élément endommagé ou manquant est ignoré : %1</translation>
    </message>
    <message>
        <source>a part lies outside it</source>
        <translation>une de ses parties dépasse ses limites</translation>
    </message>
    <message>
        <source>a placement cannot also have “mesh”, “light”, “camera” or “clip”</source>
        <translation>un exemplaire ne peut pas avoir aussi « mesh », « light », « camera » ou « clip »</translation>
    </message>
    <message>
        <source>a point lacks the colour or normal that the others have</source>
        <translation>il manque à un point la couleur ou la normale qu’ont les autres</translation>
    </message>
    <message>
        <source>a prefab's tracks can animate only its nodes</source>
        <translation>les pistes d’un préfabriqué ne peuvent animer que ses nœuds</translation>
    </message>
    <message>
        <source>a scale of zero flattens the object and all below it</source>
        <translation>une échelle nulle aplatit l’objet et tous ses descendants</translation>
    </message>
    <message>
        <source>a scene holds at most %L1 objects</source>
        <translation>une scène contient au plus %L1 objets</translation>
    </message>
    <message>
        <source>a scene holds at most %L1 patterns</source>
        <translation>une scène contient au plus %L1 motifs</translation>
    </message>
    <message>
        <source>a scene's shapes may have at most %L1 triangles in all</source>
        <translation>les formes d’une scène peuvent totaliser au plus %L1 triangles</translation>
    </message>
    <message>
        <source>a split makes at most %L1 pieces, and this one would make %L2</source>
        <translation>une séparation produit au plus %L1 morceaux, et celle-ci en produirait %L2</translation>
    </message>
    <message>
        <source>a statement comes before any “newmtl”, and is left out</source>
        <translation>une instruction précède le premier « newmtl » ; elle est ignorée</translation>
    </message>
    <message>
        <source>a texture coordinate is not a finite number; zero is used</source>
        <translation>une coordonnée de texture n’est pas un nombre fini ; elle est remplacée par zéro</translation>
    </message>
    <message>
        <source>a triangle names a colour or material that the file does not have</source>
        <translation>un triangle désigne une couleur ou un matériau absent du fichier</translation>
    </message>
    <message>
        <source>a vertex needs three finite coordinates; the faces that use it are left out</source>
        <translation>un sommet nécessite trois coordonnées finies ; les faces qui l’utilisent sont ignorées</translation>
    </message>
    <message>
        <source>a vertex needs three numbers, so its facet is left out</source>
        <translation>un sommet demande trois nombres : sa facette est ignorée</translation>
    </message>
    <message>
        <source>accessors[%1] has a sparse index out of range</source>
        <translation>accessors[%1] a un indice « sparse » hors limites</translation>
    </message>
    <message>
        <source>accessors[%1] has a type or count that cannot be right</source>
        <translation>accessors[%1] a un type ou un nombre d’éléments incohérent</translation>
    </message>
    <message>
        <source>ambient and area lights are left out</source>
        <translation>les lumières ambiantes et surfaciques sont ignorées</translation>
    </message>
    <message>
        <source>an accessor runs past the end of bufferViews[%1]</source>
        <translation>un accesseur dépasse la fin de bufferViews[%1]</translation>
    </message>
    <message>
        <source>an archive holds at most 4 GiB; save a larger scene as .diorama.json</source>
        <translation>une archive contient au plus 4 Gio ; enregistrez une scène plus grande au format .diorama.json</translation>
    </message>
    <message>
        <source>an archive may hold at most %L1 files and folders</source>
        <translation>une archive peut contenir au plus %L1 fichiers et dossiers</translation>
    </message>
    <message>
        <source>an id in a prefab cannot hold “/”</source>
        <translation>un identifiant dans un préfabriqué ne peut pas contenir « / »</translation>
    </message>
    <message>
        <source>an index is out of range</source>
        <translation>un indice est hors limites</translation>
    </message>
    <message>
        <source>an object holds itself, or is nested more than %1 deep</source>
        <translation>un objet se contient lui-même, ou est imbriqué sur plus de %1 niveaux</translation>
    </message>
    <message>
        <source>animations are left out</source>
        <translation>les animations sont ignorées</translation>
    </message>
    <message>
        <source>antialiasing; 1 is none (the scene's own, or 4)</source>
        <translation>l’anticrénelage ; 1 pour aucun (celui de la scène, ou 4)</translation>
    </message>
    <message>
        <source>back</source>
        <translation>face arrière</translation>
    </message>
    <message>
        <source>before the near plane</source>
        <translation>en deçà du plan proche</translation>
    </message>
    <message>
        <source>beyond the far plane</source>
        <translation>au-delà du plan lointain</translation>
    </message>
    <message>
        <source>both its faces and its vertices have colours, and those of the vertices are left out</source>
        <translation>ses faces et ses sommets ont des couleurs, et celles des sommets sont ignorées</translation>
    </message>
    <message>
        <source>bufferViews[%1] runs past the end of its buffer</source>
        <translation>bufferViews[%1] dépasse la fin de son tampon</translation>
    </message>
    <message>
        <source>can have only one of “mesh”, “light”, “camera” and “clip”</source>
        <translation>ne peut avoir qu’une seule des clés « mesh », « light », « camera » et « clip »</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lecture impossible : %1</translation>
    </message>
    <message>
        <source>cannot be unpacked in %1: %2</source>
        <translation>décompression impossible dans %1 : %2</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>écriture impossible : %1</translation>
    </message>
    <message>
        <source>cannot be written: the folder %1 cannot be made</source>
        <translation>écriture impossible : le dossier %1 ne peut pas être créé</translation>
    </message>
    <message>
        <source>cannot find %1</source>
        <translation>impossible de trouver %1</translation>
    </message>
    <message>
        <source>cannot find %1, which holds its geometry</source>
        <translation>impossible de trouver %1, qui contient sa géométrie</translation>
    </message>
    <message>
        <source>classic materials become the nearest metal/roughness ones</source>
        <translation>les matériaux classiques deviennent les matériaux métal/rugosité les plus proches</translation>
    </message>
    <message>
        <source>colours that are only numbers in a colour map are left out</source>
        <translation>les couleurs qui ne sont que des numéros dans une palette sont ignorées</translation>
    </message>
    <message>
        <source>colours that were painted in a slicer are in its own format, and are left out</source>
        <translation>les couleurs peintes dans un trancheur sont dans son propre format, et sont ignorées</translation>
    </message>
    <message>
        <source>columns other than a position, a colour and a normal are left out</source>
        <translation>les colonnes autres qu’une position, une couleur et une normale sont ignorées</translation>
    </message>
    <message>
        <source>culled</source>
        <translation>éliminé</translation>
    </message>
    <message>
        <source>cut away</source>
        <translation>coupé</translation>
    </message>
    <message>
        <source>draw with OpenGL ES 3.0</source>
        <translation>dessiner avec OpenGL ES 3.0</translation>
    </message>
    <message>
        <source>drawing it crashed; the file is probably damaged</source>
        <translation>son dessin a planté ; le fichier est sans doute endommagé</translation>
    </message>
    <message>
        <source>each of these frames, numbered at the #### in OUT or after its name</source>
        <translation>chacune de ces images, numérotée au #### de OUT ou après son nom</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>entry “%1” overlaps what comes before it</source>
        <translation>l’entrée « %1 » chevauche ce qui la précède</translation>
    </message>
    <message>
        <source>entry “%1” runs past the end of the file</source>
        <translation>l’entrée « %1 » dépasse la fin du fichier</translation>
    </message>
    <message>
        <source>files over %1 MB get no thumbnail</source>
        <translation>les fichiers de plus de %1 Mo n’ont pas de vignette</translation>
    </message>
    <message>
        <source>fill the screen</source>
        <translation>occuper tout l’écran</translation>
    </message>
    <message>
        <source>frames in a second (the scene's own, or 24)</source>
        <translation>images par seconde (celles de la scène, ou 24)</translation>
    </message>
    <message>
        <source>front</source>
        <translation>face avant</translation>
    </message>
    <message>
        <source>further problems, not listed</source>
        <translation>autres problèmes, non listés</translation>
    </message>
    <message>
        <source>geometry shaders need OpenGL 3.3 or OpenGL ES 3.2</source>
        <translation>les shaders de géométrie nécessitent OpenGL 3.3 ou OpenGL ES 3.2</translation>
    </message>
    <message>
        <source>glTF, binary</source>
        <translation>glTF, binaire</translation>
    </message>
    <message>
        <source>glTF, text</source>
        <translation>glTF, texte</translation>
    </message>
    <message>
        <source>has a mistake on line %1: expected “door x width height” or “window x width height sill”</source>
        <translation>contient une erreur à la ligne %1 : il faut « door x largeur hauteur » ou « window x largeur hauteur allège »</translation>
    </message>
    <message>
        <source>has a mistake on line %1: expected “x y z”, “color r g b”, “normal x y z” or “uv u v”</source>
        <translation>contient une erreur à la ligne %1 : il faut « x y z », « color r g b », « normal x y z » ou « uv u v »</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>masqué</translation>
    </message>
    <message>
        <source>hidden objects are left out</source>
        <translation>les objets masqués sont omis</translation>
    </message>
    <message>
        <source>is not a property of objects</source>
        <translation>n’est pas une propriété des objets</translation>
    </message>
    <message>
        <source>is of the wrong type</source>
        <translation>n’est pas du bon type</translation>
    </message>
    <message>
        <source>it can animate only position, rotation and scale</source>
        <translation>ce format ne peut animer que la position, la rotation et l’échelle</translation>
    </message>
    <message>
        <source>it cannot animate an object that is sheared, aimed at a target or exported without its parent</source>
        <translation>ce format ne peut pas animer un objet cisaillé, orienté vers une cible ou exporté sans son parent</translation>
    </message>
    <message>
        <source>it cannot be read: %1</source>
        <translation>lecture impossible : %1</translation>
    </message>
    <message>
        <source>it cannot hold a camera's shift, aperture or target</source>
        <translation>ce format ne conserve ni le décentrement, ni l’ouverture, ni la cible d’une caméra</translation>
    </message>
    <message>
        <source>it cannot hold additive blending, texture modes or generated mappings</source>
        <translation>ce format ne conserve ni le mélange additif, ni les modes de texture, ni les placages générés</translation>
    </message>
    <message>
        <source>it cannot hold animation</source>
        <translation>ce format ne conserve pas l’animation</translation>
    </message>
    <message>
        <source>it cannot hold billboards, so they no longer turn</source>
        <translation>ce format ne conserve pas les billboards, ils ne pivotent donc plus</translation>
    </message>
    <message>
        <source>it cannot hold bump or specular maps</source>
        <translation>ce format ne conserve ni les textures de bosselage ni les textures spéculaires</translation>
    </message>
    <message>
        <source>it cannot hold clip planes, so meshes are whole</source>
        <translation>ce format ne conserve pas les plans de coupe, les maillages sont donc entiers</translation>
    </message>
    <message>
        <source>it cannot hold flat or Gouraud shading, or culling</source>
        <translation>ce format ne peut contenir ni l’ombrage plat ou de Gouraud, ni l’élimination des faces</translation>
    </message>
    <message>
        <source>it cannot hold lights or cameras</source>
        <translation>ce format ne conserve ni les lumières ni les caméras</translation>
    </message>
    <message>
        <source>it cannot hold measurements</source>
        <translation>il ne peut pas contenir de mesures</translation>
    </message>
    <message>
        <source>it cannot hold prefabs, so each placement is written as ordinary objects</source>
        <translation>il ne peut pas contenir de préfabriqués : chaque exemplaire est écrit comme de simples objets</translation>
    </message>
    <message>
        <source>it cannot hold reflection or refraction of the sky</source>
        <translation>ce format ne conserve ni la réflexion ni la réfraction du ciel</translation>
    </message>
    <message>
        <source>it cannot hold rotated textures, or wrapping that is mirrored or differs by axis</source>
        <translation>ce format ne conserve ni la rotation des textures, ni une répétition en miroir ou différente selon l’axe</translation>
    </message>
    <message>
        <source>it cannot hold sheen or a gloss tint</source>
        <translation>ce format ne conserve ni le lustre ni la teinte du reflet</translation>
    </message>
    <message>
        <source>it cannot hold the settings of faces and lines, such as polygon modes and back materials</source>
        <translation>ce format ne conserve pas les réglages des faces et des lignes, tels que les modes de polygone et les matériaux arrière</translation>
    </message>
    <message>
        <source>it cannot hold the sky, background, ambient light, exposure, fog or effects</source>
        <translation>ce format ne conserve ni le ciel, ni l’arrière-plan, ni la lumière ambiante, ni l’exposition, ni le brouillard, ni les effets</translation>
    </message>
    <message>
        <source>it cannot hold the tree of objects, so each mesh is written where it stands</source>
        <translation>ce format ne conserve pas l’arborescence des objets, chaque maillage est donc écrit là où il se trouve</translation>
    </message>
    <message>
        <source>it cannot hold your own shaders</source>
        <translation>ce format ne conserve pas les shaders personnalisés</translation>
    </message>
    <message>
        <source>it cannot say that a material is unlit, is cut out, or ignores its image's alpha</source>
        <translation>ce format ne peut pas indiquer qu’un matériau est sans éclairage, a un seuil alpha ou ignore l’alpha de son image</translation>
    </message>
    <message>
        <source>it cannot say that an object casts no shadow</source>
        <translation>ce format ne peut pas indiquer qu’un objet ne projette pas d’ombre</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>il a changé pendant sa lecture</translation>
    </message>
    <message>
        <source>it could not be opened again: %1 of “%2” %3</source>
        <translation>il ne pourrait pas être rouvert : %1 de « %2 » %3</translation>
    </message>
    <message>
        <source>it could not be opened again: “%1” has lost a part</source>
        <translation>il ne pourrait pas être rouvert : « %1 » a perdu une pièce</translation>
    </message>
    <message>
        <source>it does not end in “endsolid”, so it may be cut short</source>
        <translation>il ne finit pas par « endsolid » et peut donc être tronqué</translation>
    </message>
    <message>
        <source>it does not say which of its scenes to show, so only the first is read</source>
        <translation>le fichier n’indique pas laquelle de ses scènes afficher ; seule la première est donc lue</translation>
    </message>
    <message>
        <source>it ends inside its table of entries</source>
        <translation>elle s’arrête au milieu de sa table des entrées</translation>
    </message>
    <message>
        <source>it expands to more than %1 GiB</source>
        <translation>une fois décompressé, le fichier dépasse %1 Gio</translation>
    </message>
    <message>
        <source>it expands to more than %L1 MiB, the limit for an archive of its size; if you trust it, unpack it yourself</source>
        <translation>son contenu dépasse %L1 Mio, la limite pour une archive de cette taille ; si elle est sûre, décompressez-la vous-même</translation>
    </message>
    <message>
        <source>it has data after its end</source>
        <translation>il contient des données après sa fin</translation>
    </message>
    <message>
        <source>it has data after its last entry</source>
        <translation>elle contient des données après sa dernière entrée</translation>
    </message>
    <message>
        <source>it has no pixels</source>
        <translation>elle n’a aucun pixel</translation>
    </message>
    <message>
        <source>it has nothing to show</source>
        <translation>il n’y a rien à montrer</translation>
    </message>
    <message>
        <source>it has several scenes, and only the default one is read</source>
        <translation>le fichier contient plusieurs scènes, et seule celle par défaut est lue</translation>
    </message>
    <message>
        <source>it has two entries named “%1”</source>
        <translation>elle contient deux entrées nommées « %1 »</translation>
    </message>
    <message>
        <source>it holds audio clips, with which it cannot be read; export it again without audio</source>
        <translation>le fichier contient des clips audio qui le rendent illisible ; réexportez-le sans audio</translation>
    </message>
    <message>
        <source>it holds more than its header counts, and the rest is left out</source>
        <translation>le fichier contient plus que ce qu’annonce son en-tête, et le reste est ignoré</translation>
    </message>
    <message>
        <source>it holds no faces, lines or points</source>
        <translation>il ne contient ni face, ni ligne, ni point</translation>
    </message>
    <message>
        <source>it holds no meshes, lights or cameras</source>
        <translation>le fichier ne contient ni maillage, ni lumière, ni caméra</translation>
    </message>
    <message>
        <source>it holds no model of a kind that can be read: .%1</source>
        <translation>elle ne contient aucun modèle d’un type lisible : .%1</translation>
    </message>
    <message>
        <source>it holds no model, unless one is packed in %1; unpack that, and open the model</source>
        <translation>l’archive ne contient aucun modèle, sauf peut-être dans %1 ; décompressez ce fichier, puis ouvrez le modèle</translation>
    </message>
    <message>
        <source>it holds no nodes or meshes</source>
        <translation>le fichier ne contient ni nœud ni maillage</translation>
    </message>
    <message>
        <source>it holds no vertices or faces that can be used</source>
        <translation>le fichier ne contient ni sommet ni face utilisable</translation>
    </message>
    <message>
        <source>it holds one mesh, with no names or materials</source>
        <translation>ce format contient un seul maillage, sans noms ni matériaux</translation>
    </message>
    <message>
        <source>it holds only triangles, with no names, materials or colours</source>
        <translation>ce format ne contient que des triangles, sans noms, matériaux ni couleurs</translation>
    </message>
    <message>
        <source>it holds single-precision numbers, so coordinates this far out lose detail</source>
        <translation>ce format stocke des nombres en simple précision, des coordonnées aussi éloignées perdent donc en finesse</translation>
    </message>
    <message>
        <source>it is FBX version %1, and only 7100 (FBX 2011) and later can be read; export it again as a newer FBX, or as glTF</source>
        <translation>le fichier est en FBX version %1, et seules les versions 7100 (FBX 2011) et suivantes sont lisibles ; réexportez-le en FBX plus récent, ou en glTF</translation>
    </message>
    <message>
        <source>it is a big-endian FBX file, which cannot be read; export it again on a current computer</source>
        <translation>ce fichier FBX gros-boutiste est illisible ; réexportez-le sur un ordinateur actuel</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>le fichier est tronqué</translation>
    </message>
    <message>
        <source>it is cut short, at %1 %2 of %3</source>
        <translation>le fichier est tronqué, à l’élément %1 %2 sur %3</translation>
    </message>
    <message>
        <source>it is damaged or cut short near byte %1; download or export it again</source>
        <translation>le fichier est endommagé ou tronqué vers l’octet %1 ; téléchargez-le ou exportez-le de nouveau</translation>
    </message>
    <message>
        <source>it is damaged: its content does not match the hash in its name</source>
        <translation>le fichier est endommagé : son contenu ne correspond pas à l’empreinte figurant dans son nom</translation>
    </message>
    <message>
        <source>it is not a Collada file</source>
        <translation>ce n’est pas un fichier Collada</translation>
    </message>
    <message>
        <source>it is not a PLY file, or ends inside its header</source>
        <translation>ce n’est pas un fichier PLY, ou il s’arrête au milieu de son en-tête</translation>
    </message>
    <message>
        <source>it is not a zip package, or is damaged: %1</source>
        <translation>le fichier n’est pas un paquet zip, ou il est endommagé : %1</translation>
    </message>
    <message>
        <source>it is not an OFF file, or ends inside its header</source>
        <translation>ce n’est pas un fichier OFF, ou il s’arrête dans son en-tête</translation>
    </message>
    <message>
        <source>it is not an STL file, or ends inside its header</source>
        <translation>ce n’est pas un fichier STL, ou il s’arrête dans son en-tête</translation>
    </message>
    <message>
        <source>it lies so far from its origin that precision is lost, by up to %1 m; export it nearer to the origin, or as OBJ or PLY</source>
        <translation>le modèle est si loin de son origine qu’il perd en précision, jusqu’à %1 m ; exportez-le plus près de l’origine, ou en OBJ ou PLY</translation>
    </message>
    <message>
        <source>it needs the extension %1, which is not supported</source>
        <translation>le fichier nécessite l’extension %1, qui n’est pas prise en charge</translation>
    </message>
    <message>
        <source>it refers to %1[%2], which it does not have</source>
        <translation>le fichier fait référence à %1[%2], qu’il ne contient pas</translation>
    </message>
    <message>
        <source>it was saved by a newer Diorama: its format is version %1, and this one reads up to %2</source>
        <translation>le fichier vient d’un Diorama plus récent : son format est en version %1, et ce programme lit jusqu’à la version %2</translation>
    </message>
    <message>
        <source>its NURBS surfaces or curves cannot be read; convert them to polygons before exporting</source>
        <translation>ses surfaces ou courbes NURBS sont illisibles ; convertissez-les en polygones avant l’export</translation>
    </message>
    <message>
        <source>its XML is damaged or cut short at line %1</source>
        <translation>son XML est endommagé ou tronqué à la ligne %1</translation>
    </message>
    <message>
        <source>its build holds no meshes; a file that is already sliced may have only G-code</source>
        <translation>son plateau ne contient aucun maillage ; un fichier déjà tranché peut ne contenir que du G-code</translation>
    </message>
    <message>
        <source>its colours are all one grey or black, which would darken its image, so they are left out</source>
        <translation>ses couleurs sont toutes d’un même gris ou noires, ce qui assombrirait son image ; elles sont donc ignorées</translation>
    </message>
    <message>
        <source>its columns are read as “%1”, and any marked ? is left out; to change that, name them on its first line</source>
        <translation>ses colonnes sont lues comme « %1 », et celles marquées d’un point d’interrogation sont ignorées ; pour changer cela, nommez-les sur sa première ligne</translation>
    </message>
    <message>
        <source>its dual-quaternion skins are left out, so meshes do not follow their bones; to keep a pose, apply it to the mesh before exporting</source>
        <translation>ses armatures à quaternions duaux sont ignorées, les maillages ne suivent donc pas leurs os ; pour garder une pose, appliquez-la au maillage avant l’export</translation>
    </message>
    <message>
        <source>its header counts %L1 triangles, but it holds %L2</source>
        <translation>son en-tête annonce %L1 triangles, mais il en contient %L2</translation>
    </message>
    <message>
        <source>its header does not give a format</source>
        <translation>son en-tête ne donne pas de format</translation>
    </message>
    <message>
        <source>its header gives no properties for the element “%1”, which is left out</source>
        <translation>son en-tête ne donne aucune propriété pour l’élément « %1 », qui est ignoré</translation>
    </message>
    <message>
        <source>its header is not that of a version 1 mesh</source>
        <translation>son en-tête n’est pas celui d’un maillage de version 1</translation>
    </message>
    <message>
        <source>its header promises more faces than could be read</source>
        <translation>son en-tête annonce plus de faces qu’il n’a été possible d’en lire</translation>
    </message>
    <message>
        <source>its last %L1 bytes are left out, so the counts or types in its header may be wrong</source>
        <translation>ses %L1 derniers octets sont ignorés ; les nombres ou les types de son en-tête sont donc peut-être faux</translation>
    </message>
    <message>
        <source>its lights have one colour, fade with the square of distance and have no shadow setting</source>
        <translation>dans ce format, les lumières ont une seule couleur, décroissent avec le carré de la distance et n’ont pas de réglage d’ombre</translation>
    </message>
    <message>
        <source>its lights would bleach it, so they are all %1 times dimmer</source>
        <translation>ses lumières surexposeraient le modèle, leur intensité est donc divisée par %1</translation>
    </message>
    <message>
        <source>its objects contradict each other</source>
        <translation>ses objets se contredisent</translation>
    </message>
    <message>
        <source>its points lie so far apart that precision is lost, by up to %1 of its units</source>
        <translation>ses points sont si éloignés les uns des autres qu’ils perdent en précision, jusqu’à %1 dans l’unité du fichier</translation>
    </message>
    <message>
        <source>its thumbnail took over %1 seconds</source>
        <translation>sa vignette a demandé plus de %1 secondes</translation>
    </message>
    <message>
        <source>its time must be from 0 to %1 seconds, and later than the key before</source>
        <translation>son instant doit être compris entre 0 et %1 secondes, et postérieur à celui de la clé précédente</translation>
    </message>
    <message>
        <source>its undo history is damaged, or was written by a newer Diorama</source>
        <translation>son historique est endommagé, ou provient d’un Diorama plus récent</translation>
    </message>
    <message>
        <source>its vertices have no x, y and z</source>
        <translation>ses sommets n’ont pas de x, y et z</translation>
    </message>
    <message>
        <source>its “version” is missing or is not a known one</source>
        <translation>sa « version » est absente ou inconnue</translation>
    </message>
    <message>
        <source>may have at most 2,000 letters</source>
        <translation>ne peut pas dépasser 2 000 caractères</translation>
    </message>
    <message>
        <source>may hold only # for a pixel that is drawn, and . for one that is not</source>
        <translation>ne peut contenir que # pour un pixel dessiné et . pour un pixel qui ne l’est pas</translation>
    </message>
    <message>
        <source>may list at most %1 doors and windows</source>
        <translation>peut compter au plus %1 portes et fenêtres</translation>
    </message>
    <message>
        <source>morph targets (blend shapes) are left out, so meshes have their base shape; to keep a shape, apply it to the mesh before exporting</source>
        <translation>les cibles de morphing (blend shapes) sont ignorées, les maillages ont donc leur forme de base ; pour garder une forme, appliquez-la au maillage avant l’export</translation>
    </message>
    <message>
        <source>morph targets are left out</source>
        <translation>les cibles de morphing sont ignorées</translation>
    </message>
    <message>
        <source>motion blur, from 0 to 1 frame (the scene's own, or 0)</source>
        <translation>le flou de mouvement, de 0 à 1 image (celui de la scène, ou 0)</translation>
    </message>
    <message>
        <source>must be a file name in quotation marks</source>
        <translation>doit être un nom de fichier entre guillemets</translation>
    </message>
    <message>
        <source>must be a finite number</source>
        <translation>doit être un nombre fini</translation>
    </message>
    <message>
        <source>must be a list in square brackets</source>
        <translation>doit être une liste entre crochets</translation>
    </message>
    <message>
        <source>must be a list of %1 numbers</source>
        <translation>doit être une liste de %1 nombres</translation>
    </message>
    <message>
        <source>must be a list of %1 values</source>
        <translation>doit être une liste de %1 valeurs</translation>
    </message>
    <message>
        <source>must be a list of one key or more</source>
        <translation>doit être une liste d’au moins une clé</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>doit être un nombre</translation>
    </message>
    <message>
        <source>must be a time, then a value of %1 finite numbers, then perhaps two slopes</source>
        <translation>doit être un instant, puis une valeur de %1 nombres finis, puis éventuellement deux pentes</translation>
    </message>
    <message>
        <source>must be a whole number, not %1</source>
        <translation>doit être un nombre entier, et non %1</translation>
    </message>
    <message>
        <source>must be an id in quotation marks</source>
        <translation>doit être un identifiant entre guillemets</translation>
    </message>
    <message>
        <source>must be an object in braces</source>
        <translation>doit être un objet entre accolades</translation>
    </message>
    <message>
        <source>must be from %1 to %2, not %3</source>
        <translation>doit être entre %1 et %2, et non %3</translation>
    </message>
    <message>
        <source>must be numbers from 0 to a million, parted by spaces</source>
        <translation>doit être une suite de nombres de 0 à un million, séparés par des espaces</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>doit être une valeur parmi %1, et non %2</translation>
    </message>
    <message>
        <source>must be text in quotation marks</source>
        <translation>doit être un texte entre guillemets</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>doit valoir true ou false</translation>
    </message>
    <message>
        <source>must give each name a number, or a list of up to four</source>
        <translation>doit associer à chaque nom un nombre, ou une liste de quatre nombres au plus</translation>
    </message>
    <message>
        <source>must name a clip of the scene that the prefab has not named before</source>
        <translation>doit nommer un clip de la scène que le préfabriqué n’a pas déjà nommé</translation>
    </message>
    <message>
        <source>names an object of the wrong kind, or none</source>
        <translation>désigne un objet du mauvais type, ou inexistant</translation>
    </message>
    <message>
        <source>needs an “id” in quotation marks</source>
        <translation>doit avoir un « id » entre guillemets</translation>
    </message>
    <message>
        <source>needs either a “file” or a “pattern”</source>
        <translation>doit avoir soit « file », soit « pattern »</translation>
    </message>
    <message>
        <source>needs either a “file” or a “shape”</source>
        <translation>doit avoir soit « file », soit « shape »</translation>
    </message>
    <message>
        <source>no background or sky</source>
        <translation>sans arrière-plan ni ciel</translation>
    </message>
    <message>
        <source>no folder can be made there</source>
        <translation>impossible d’y créer un dossier</translation>
    </message>
    <message>
        <source>no library defines the material “%1”</source>
        <translation>aucune bibliothèque ne définit le matériau « %1 »</translation>
    </message>
    <message>
        <source>nodes[%1] has two parents, or is its own ancestor</source>
        <translation>nodes[%1] a deux parents, ou est son propre ancêtre</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>non placé</translation>
    </message>
    <message>
        <source>nothing in “%1” has the id “%2”</source>
        <translation>aucun élément de « %1 » n’a l’identifiant « %2 »</translation>
    </message>
    <message>
        <source>nothing sets the matrix “%1”, so it is all zeros</source>
        <translation>rien ne définit la matrice « %1 », qui ne contient donc que des zéros</translation>
    </message>
    <message>
        <source>objects may be nested at most %L1 deep</source>
        <translation>les objets peuvent être imbriqués sur %L1 niveaux au plus</translation>
    </message>
    <message>
        <source>of layered or mixed materials, only the top layer or the largest share is kept</source>
        <translation>des matériaux superposés ou mélangés, seule la couche supérieure ou la plus grande part est conservée</translation>
    </message>
    <message>
        <source>only .diorama and .diorama.json files can be written</source>
        <translation>seuls les fichiers .diorama et .diorama.json peuvent être écrits</translation>
    </message>
    <message>
        <source>only OFF files in text, with three dimensions, can be read</source>
        <translation>seuls les fichiers OFF en texte et à trois dimensions peuvent être lus</translation>
    </message>
    <message>
        <source>only glTF 2 can be read, and this file does not declare that version</source>
        <translation>seul glTF 2 peut être lu, et ce fichier ne déclare pas cette version</translation>
    </message>
    <message>
        <source>only the finest level of detail is shown, and the others are hidden</source>
        <translation>seul le niveau de détail le plus fin est affiché, et les autres sont masqués</translation>
    </message>
    <message>
        <source>only these kinds of file can be read: .%1</source>
        <translation>seuls ces types de fichiers peuvent être lus : .%1</translation>
    </message>
    <message>
        <source>only these kinds of file can be read: .diorama, .diorama.json, .%1</source>
        <translation>seuls ces types de fichier peuvent être lus : .diorama, .diorama.json, .%1</translation>
    </message>
    <message>
        <source>only these kinds of file can be written: .diorama, .diorama.json, .%1</source>
        <translation>seuls ces types de fichier peuvent être écrits : .diorama, .diorama.json, .%1</translation>
    </message>
    <message>
        <source>only this part, from the top left</source>
        <translation>cette partie seulement, depuis le coin supérieur gauche</translation>
    </message>
    <message>
        <source>part of it could not be read, so it is not replaced; write another file</source>
        <translation>une partie du fichier n’a pas pu être lue, il n’est donc pas remplacé ; écrivez dans un autre fichier</translation>
    </message>
    <message>
        <source>placed %L1 times</source>
        <translation>placé %L1 fois</translation>
    </message>
    <message>
        <source>placed once</source>
        <translation>placé une fois</translation>
    </message>
    <message>
        <source>play this clip alone</source>
        <translation>ne jouer que ce clip</translation>
    </message>
    <message>
        <source>points among faces or lines become loose vertices</source>
        <translation>les points mêlés à des faces ou à des lignes deviennent des sommets isolés</translation>
    </message>
    <message>
        <source>prefabs may be nested at most %L1 deep</source>
        <translation>les préfabriqués peuvent s’imbriquer sur %L1 niveaux au plus</translation>
    </message>
    <message>
        <source>print JSON, which is the same in every language</source>
        <translation>afficher du JSON, identique dans toutes les langues</translation>
    </message>
    <message>
        <source>print the version</source>
        <translation>afficher la version</translation>
    </message>
    <message>
        <source>print this, or after a command, its options</source>
        <translation>afficher ceci ou, après une commande, ses options</translation>
    </message>
    <message>
        <source>sRGB</source>
        <translation>sRGB</translation>
    </message>
    <message>
        <source>sRGB encoding</source>
        <translation>Encodage sRGB</translation>
    </message>
    <message>
        <source>sRGB lights in linear colour and encodes the picture. Raw converts nothing.</source>
        <translation>sRGB calcule l’éclairage en couleurs linéaires, puis encode l’image. Brut ne convertit rien.</translation>
    </message>
    <message>
        <source>skins and morph targets are left out, so meshes are in their rest pose</source>
        <translation>les armatures et les cibles de morphing sont ignorées, les maillages sont donc dans leur pose de repos</translation>
    </message>
    <message>
        <source>skins are left out, so meshes are in their rest pose</source>
        <translation>les armatures sont ignorées, les maillages sont donc dans leur pose de repos</translation>
    </message>
    <message>
        <source>skins are left out, so meshes do not follow their bones; to keep a pose, apply it to the mesh before exporting</source>
        <translation>les armatures sont ignorées, les maillages ne suivent donc pas leurs os ; pour garder une pose, appliquez-la au maillage avant l’export</translation>
    </message>
    <message>
        <source>some faces use vertices that are missing or not finite, and are left out</source>
        <translation>certaines faces utilisent des sommets manquants ou non finis, et sont ignorées</translation>
    </message>
    <message>
        <source>some keys of “%1” are out of order or not finite, and are left out</source>
        <translation>certaines clés de « %1 » sont dans le désordre ou non finies, et sont ignorées</translation>
    </message>
    <message>
        <source>some normals, UVs, colours or materials of a mesh cannot be read, and are left out</source>
        <translation>des normales, UV, couleurs ou matériaux d’un maillage sont illisibles, et sont ignorés</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>sortie standard</translation>
    </message>
    <message>
        <source>standard output cannot be written</source>
        <translation>impossible d’écrire sur la sortie standard</translation>
    </message>
    <message>
        <source>subdivision is left out, so meshes are coarser than they were; apply it before exporting</source>
        <translation>la subdivision est ignorée, les maillages sont donc plus grossiers qu’à l’origine ; appliquez-la avant l’export</translation>
    </message>
    <message>
        <source>textures that are missing, or are on a mesh with no UVs, are left out</source>
        <translation>les textures manquantes, ou appliquées à un maillage sans UV, sont omises</translation>
    </message>
    <message>
        <source>that many seconds into the animation (the rest pose)</source>
        <translation>cet instant de l’animation, en secondes (la pose de repos)</translation>
    </message>
    <message>
        <source>the Draco data in bufferViews[%1] is damaged</source>
        <translation>les données Draco de bufferViews[%1] sont endommagées</translation>
    </message>
    <message>
        <source>the EXR image has no channel R or Y</source>
        <translation>l’image EXR n’a ni canal R ni canal Y</translation>
    </message>
    <message>
        <source>the alpha of %1 is 0 everywhere, so it is taken as opaque</source>
        <translation>l’alpha de %1 est nul partout ; l’image est donc considérée comme opaque</translation>
    </message>
    <message>
        <source>the animation of anything but a node's transform is left out</source>
        <translation>toute animation autre que celle de la transformation d’un nœud est ignorée</translation>
    </message>
    <message>
        <source>the archive cannot be read: %1</source>
        <translation>l’archive est illisible : %1</translation>
    </message>
    <message>
        <source>the archive holds no scene.json</source>
        <translation>l’archive ne contient pas de scene.json</translation>
    </message>
    <message>
        <source>the archive is damaged: %1</source>
        <translation>l’archive est endommagée : %1</translation>
    </message>
    <message>
        <source>the archive is damaged: scene.json does not match its checksum</source>
        <translation>l’archive est endommagée : scene.json ne correspond pas à sa somme de contrôle</translation>
    </message>
    <message>
        <source>the archive is damaged: “%1” is larger than it says</source>
        <translation>l’archive est endommagée : « %1 » dépasse sa taille annoncée</translation>
    </message>
    <message>
        <source>the archive is encrypted; unpack it with its password, and open the model</source>
        <translation>l’archive est chiffrée ; décompressez-la avec son mot de passe, puis ouvrez le modèle</translation>
    </message>
    <message>
        <source>the archive is of version %1, and only version 1 can be read</source>
        <translation>l’archive est en version %1, et seule la version 1 peut être lue</translation>
    </message>
    <message>
        <source>the archives inside it are larger than %1 GiB; unpack it, and open those</source>
        <translation>les archives qu’elle contient dépassent %1 Gio ; décompressez-la, puis ouvrez-les</translation>
    </message>
    <message>
        <source>the clip already has a track for this property</source>
        <translation>le clip a déjà une piste pour cette propriété</translation>
    </message>
    <message>
        <source>the driver gives no reason</source>
        <translation>le pilote ne donne aucune raison</translation>
    </message>
    <message>
        <source>the entry “%1” has an unsafe name, and is left out</source>
        <translation>l’entrée « %1 » a un nom dangereux et est ignorée</translation>
    </message>
    <message>
        <source>the entry “%1” has the name of another, and is left out</source>
        <translation>l’entrée « %1 » porte le nom d’une autre et est ignorée</translation>
    </message>
    <message>
        <source>the entry “%1” is a link or a device, and is left out</source>
        <translation>l’entrée « %1 » est un lien ou un périphérique et est ignorée</translation>
    </message>
    <message>
        <source>the entry “%1” would lead outside the folder, so nothing is extracted</source>
        <translation>l’entrée « %1 » mènerait hors du dossier, rien n’est donc extrait</translation>
    </message>
    <message>
        <source>the extension %1 is not supported, so the model may look different</source>
        <translation>l’extension %1 n’est pas prise en charge, l’aspect du modèle peut donc différer</translation>
    </message>
    <message>
        <source>the file is cut short</source>
        <translation>le fichier est tronqué</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>the file marks everything in it as hidden</source>
        <translation>le fichier marque tout son contenu comme masqué</translation>
    </message>
    <message>
        <source>the geometry shader takes another kind of primitive than the mesh has</source>
        <translation>le shader de géométrie attend un autre type de primitive que celui du maillage</translation>
    </message>
    <message>
        <source>the history has outgrown its limit, and no longer holds it</source>
        <translation>l’historique a dépassé sa limite et ne la contient plus</translation>
    </message>
    <message>
        <source>the id “%1” is used twice</source>
        <translation>l’identifiant « %1 » est utilisé deux fois</translation>
    </message>
    <message>
        <source>the ids of all the parts of prefabs may have at most %L1 characters</source>
        <translation>les identifiants de toutes les pièces des préfabriqués peuvent compter %L1 caractères au plus</translation>
    </message>
    <message>
        <source>the image is %1 × %2 pixels, and the limit is %3 a side</source>
        <translation>l’image mesure %1 × %2 pixels, et la limite est de %3 par côté</translation>
    </message>
    <message>
        <source>the image is damaged: %1</source>
        <translation>l’image est endommagée : %1</translation>
    </message>
    <message>
        <source>the importer %1 cannot be started: %2</source>
        <translation>impossible de lancer l’importateur %1 : %2</translation>
    </message>
    <message>
        <source>the importer crashed on it; the file is probably damaged</source>
        <translation>l’importateur a planté ; le fichier est probablement endommagé</translation>
    </message>
    <message>
        <source>the key “%1” has no meaning here; it is kept but not used</source>
        <translation>la clé « %1 » n’a pas de sens ici ; elle est conservée mais pas utilisée</translation>
    </message>
    <message>
        <source>the largest of %1: %2</source>
        <translation>le plus grand des %1 : %2</translation>
    </message>
    <message>
        <source>the map option “%1” is not supported, and is left out</source>
        <translation>l’option de texture « %1 » n’est pas prise en charge ; elle est ignorée</translation>
    </message>
    <message>
        <source>the materials of “%1” cannot be matched by name, and keep their order</source>
        <translation>les matériaux de « %1 » ne peuvent pas être associés par leur nom et gardent leur ordre</translation>
    </message>
    <message>
        <source>the materials of “%1” went to the parts that have their names in the file</source>
        <translation>les matériaux de « %1 » sont allés aux parties qui portent leur nom dans le fichier</translation>
    </message>
    <message>
        <source>the mesh is damaged: %1</source>
        <translation>le maillage est endommagé : %1</translation>
    </message>
    <message>
        <source>the mesh is damaged: it is cut short</source>
        <translation>le maillage est endommagé : il est tronqué</translation>
    </message>
    <message>
        <source>the padding after its table is not zero</source>
        <translation>le remplissage qui suit sa table n’est pas nul</translation>
    </message>
    <message>
        <source>the parents form a cycle: this node is its own ancestor</source>
        <translation>les parents forment un cycle : ce nœud est son propre ancêtre</translation>
    </message>
    <message>
        <source>the picture to write</source>
        <translation>l’image à écrire</translation>
    </message>
    <message>
        <source>the picture's size (the scene's own, or 1280x720)</source>
        <translation>la taille de l’image (celle de la scène, ou 1280x720)</translation>
    </message>
    <message>
        <source>the prefab “%1” cannot hold itself</source>
        <translation>le préfabriqué « %1 » ne peut pas se contenir lui-même</translation>
    </message>
    <message>
        <source>the prefab “%1” has no object “%2”; the override is kept but not used</source>
        <translation>le préfabriqué « %1 » n’a pas d’objet « %2 » ; la surcharge est conservée mais inutilisée</translation>
    </message>
    <message>
        <source>the prefab “%1” passes a limit: %2</source>
        <translation>le préfabriqué « %1 » dépasse une limite : %2</translation>
    </message>
    <message>
        <source>the recovery data is damaged</source>
        <translation>les données de récupération sont endommagées</translation>
    </message>
    <message>
        <source>the scene does not use the entry “%1”; the archive may be damaged</source>
        <translation>la scène n’utilise pas l’entrée « %1 » ; l’archive est peut-être endommagée</translation>
    </message>
    <message>
        <source>the shader's stages do not fit together: %1</source>
        <translation>les étapes du shader sont incompatibles : %1</translation>
    </message>
    <message>
        <source>the statement “%1” is not supported, and is left out</source>
        <translation>l’instruction « %1 » n’est pas prise en charge ; elle est ignorée</translation>
    </message>
    <message>
        <source>the texture “%1” names no image, and is left out; if it is procedural, bake it into an image before exporting</source>
        <translation>la texture « %1 » ne désigne aucune image, et est ignorée ; si elle est procédurale, convertissez-la en image avant l’export</translation>
    </message>
    <message>
        <source>the textures of “%1” use different sets of UVs, and all follow the first one’s here</source>
        <translation>les textures de « %1 » utilisent des jeux d’UV différents, et toutes suivent ici celui de la première</translation>
    </message>
    <message>
        <source>the transform of “%1” is not finite, and is left out</source>
        <translation>la transformation de « %1 » contient une valeur non finie, et est ignorée</translation>
    </message>
    <message>
        <source>there is no %1, so %2 is used in its place</source>
        <translation>%1 est introuvable ; %2 est utilisé à sa place</translation>
    </message>
    <message>
        <source>there is no camera “%1”, nor any other</source>
        <translation>il n’y a pas de caméra « %1 », ni aucune autre</translation>
    </message>
    <message>
        <source>there is no camera “%1”; it has %2</source>
        <translation>il n’y a pas de caméra « %1 » ; la scène contient %2</translation>
    </message>
    <message>
        <source>there is no clip “%1”, nor any other</source>
        <translation>il n’y a pas de clip « %1 », ni aucun autre</translation>
    </message>
    <message>
        <source>there is no clip “%1”; it has %2</source>
        <translation>il n’y a pas de clip « %1 » ; la scène contient %2</translation>
    </message>
    <message>
        <source>there is no mesh to export</source>
        <translation>il n’y a aucun maillage à exporter</translation>
    </message>
    <message>
        <source>there is no model “%1” in it; it has %2</source>
        <translation>elle ne contient pas de modèle « %1 » ; elle contient %2</translation>
    </message>
    <message>
        <source>there is no parameter “%1”</source>
        <translation>il n’y a pas de paramètre « %1 »</translation>
    </message>
    <message>
        <source>there is no slot for a %1, so it is left out</source>
        <translation>il n’y a pas d’emplacement pour %1, cette texture est donc ignorée</translation>
    </message>
    <message>
        <source>there is no such file in %1</source>
        <translation>ce fichier n’existe pas dans %1</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>mémoire insuffisante</translation>
    </message>
    <message>
        <source>there is not enough memory for the image</source>
        <translation>mémoire insuffisante pour l’image</translation>
    </message>
    <message>
        <source>there is not enough memory to read it</source>
        <translation>mémoire insuffisante pour lire le fichier</translation>
    </message>
    <message>
        <source>there is not enough memory to write it</source>
        <translation>mémoire insuffisante pour écrire le fichier</translation>
    </message>
    <message>
        <source>there is nothing visible to export</source>
        <translation>il n’y a rien de visible à exporter</translation>
    </message>
    <message>
        <source>these columns are left out: %1</source>
        <translation>ces colonnes sont ignorées : %1</translation>
    </message>
    <message>
        <source>these properties of each %1 are left out: %2</source>
        <translation>ces propriétés de chaque %1 sont ignorées : %2</translation>
    </message>
    <message>
        <source>this is a device or a pipe, not a file</source>
        <translation>c’est un périphérique ou un tube, et non un fichier</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>c’est un dossier, et non un fichier</translation>
    </message>
    <message>
        <source>this is not a Diorama scene: its “format” is not “diorama”</source>
        <translation>ce n’est pas une scène Diorama : son « format » n’est pas « diorama »</translation>
    </message>
    <message>
        <source>this is not a PNG, JPEG, BMP, TGA, GIF, TIFF, WebP, DDS, PSD, HDR or EXR image</source>
        <translation>ce n’est pas une image PNG, JPEG, BMP, TGA, GIF, TIFF, WebP, DDS, PSD, HDR ou EXR</translation>
    </message>
    <message>
        <source>this is not a RES archive</source>
        <translation>ce n’est pas une archive RES</translation>
    </message>
    <message>
        <source>this is not a zip archive, or its download was cut short</source>
        <translation>ce n’est pas une archive zip, ou son téléchargement a été interrompu</translation>
    </message>
    <message>
        <source>this is not valid JSON: %1</source>
        <translation>ce n’est pas du JSON valide : %1</translation>
    </message>
    <message>
        <source>this line needs %L1 numbers</source>
        <translation>cette ligne demande %L1 nombres</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>values that its header does not declare are left out</source>
        <translation>les valeurs que son en-tête ne déclare pas sont ignorées</translation>
    </message>
    <message>
        <source>vertex caches are left out, so meshes have their base shape</source>
        <translation>les caches de sommets sont ignorés, les maillages ont donc leur forme de base</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>avertissement : %1</translation>
    </message>
    <message>
        <source>what it holds in the 3MF extension %1 is left out</source>
        <translation>ce qu’il contient dans l’extension 3MF %1 est ignoré</translation>
    </message>
    <message>
        <source>× %1 at %2 m</source>
        <translation>× %1 à %2 m</translation>
    </message>
    <message>
        <source>× model</source>
        <translation>× modèle</translation>
    </message>
    <message>
        <source>× projection</source>
        <translation>× projection</translation>
    </message>
    <message>
        <source>× view</source>
        <translation>× vue</translation>
    </message>
    <message>
        <source>× viewport</source>
        <translation>× fenêtrage</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>« %1 » existe déjà. Voulez-vous le remplacer ?</translation>
    </message>
    <message>
        <source>“%1” has a hole here, from its cut-off, stipple or polygon mode.</source>
        <translation>« %1 » a un trou ici, dû à son seuil alpha, à sa trame ou à son mode de polygone.</translation>
    </message>
    <message>
        <source>“%1” has no meaning at this place in the header</source>
        <translation>« %1 » n’a pas de sens à cet endroit de l’en-tête</translation>
    </message>
    <message>
        <source>“%1” holds several models. Choose one or more.</source>
        <translation>« %1 » contient plusieurs modèles. Choisissez-en un ou plusieurs.</translation>
    </message>
    <message>
        <source>“%1” holds several models. Choose one.</source>
        <translation>« %1 » contient plusieurs modèles. Choisissez-en un.</translation>
    </message>
    <message>
        <source>“%1” is animated, so what left it is now in groups that carry on that motion.</source>
        <translation>« %1 » est animé : ce qui en est sorti se trouve dans des groupes qui poursuivent ce mouvement.</translation>
    </message>
    <message>
        <source>“%1” is at a depth of %2 m, before the near plane at %3 m.</source>
        <translation>« %1 » est à une profondeur de %2 m, en deçà du plan proche situé à %3 m.</translation>
    </message>
    <message>
        <source>“%1” is at a depth of %2 m, beyond the far plane at %3 m.</source>
        <translation>« %1 » est à une profondeur de %2 m, au-delà du plan lointain situé à %3 m.</translation>
    </message>
    <message>
        <source>“%1” is back-facing here, and its material culls back faces.</source>
        <translation>« %1 » présente ici une face arrière, et son matériau élimine les faces arrière.</translation>
    </message>
    <message>
        <source>“%1” is cut away here by a clip plane.</source>
        <translation>Un plan de coupe retire cette partie de « %1 ».</translation>
    </message>
    <message>
        <source>“%1” is drawn by your own GLSL, which is not followed. The terms are those of plain per-pixel lighting.</source>
        <translation>Le dessin de « %1 » utilise du GLSL personnalisé, qui n’est pas analysé. Les termes sont ceux d’un simple éclairage par pixel.</translation>
    </message>
    <message>
        <source>“%1” is front-facing here, and its material culls front faces.</source>
        <translation>« %1 » présente ici une face avant, et son matériau élimine les faces avant.</translation>
    </message>
    <message>
        <source>“%1” is hidden.</source>
        <translation>L’objet « %1 » est masqué.</translation>
    </message>
    <message>
        <source>“%1” is in the file but not in the scene; import the file again to add it</source>
        <translation>« %1 » est dans le fichier mais pas dans la scène ; importez de nouveau le fichier pour l’ajouter</translation>
    </message>
    <message>
        <source>“%1” is left out: %2</source>
        <translation>« %1 » est ignoré : %2</translation>
    </message>
    <message>
        <source>“%1” is locked, so what holds it cannot be deleted.</source>
        <translation>« %1 » est verrouillé : ce qui le contient ne peut pas être supprimé.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>« %1 » n’est ni une commande ni un fichier.</translation>
    </message>
    <message>
        <source>“%1” is no longer in the file, and keeps its old form</source>
        <translation>« %1 » n’est plus dans le fichier et garde son ancienne forme</translation>
    </message>
    <message>
        <source>“%1” is no longer part of the prefab “%2”.</source>
        <translation>« %1 » ne fait plus partie du préfabriqué « %2 ».</translation>
    </message>
    <message>
        <source>“%1” is not a length, such as 1200mm, 5ft 6in or +=0.5.</source>
        <translation>« %1 » n’est pas une longueur, comme 1200mm, 5ft 6in ou +=0,5.</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>« %1 » n’est pas un nombre</translation>
    </message>
    <message>
        <source>“%1” is not a number or colour that this object can animate</source>
        <translation>« %1 » n’est pas un nombre ou une couleur animable de cet objet</translation>
    </message>
    <message>
        <source>“%1” is not a number, or a sum such as 2*pi or +=0.5.</source>
        <translation>« %1 » n’est ni un nombre, ni un calcul tel que 2*pi ou +=0.5.</translation>
    </message>
    <message>
        <source>“%1” is not an angle, such as 45, 1.5rad or +=90.</source>
        <translation>« %1 » n’est pas un angle, comme 45, 1,5rad ou +=90.</translation>
    </message>
    <message>
        <source>“%1” is part of a prefab, and cannot leave its placement.</source>
        <translation>« %1 » fait partie d’un préfabriqué et ne peut pas quitter son exemplaire.</translation>
    </message>
    <message>
        <source>“%1” is part of the prefab “%2”, so it was hidden in this placement. To delete it from all of them, open the prefab.</source>
        <translation>« %1 » fait partie du préfabriqué « %2 » et a donc été masqué dans cet exemplaire. Pour le supprimer de tous, ouvrez le préfabriqué.</translation>
    </message>
    <message>
        <source>“%1” is part of the prefab “%2”. To rearrange its parts, open the prefab or unpack the placement.</source>
        <translation>« %1 » fait partie du préfabriqué « %2 ». Pour réorganiser ses pièces, ouvrez le préfabriqué ou détachez l’exemplaire.</translation>
    </message>
    <message>
        <source>“%1” is turned as before at each key, but may take another way between them.</source>
        <translation>« %1 » garde son orientation à chaque clé, mais peut suivre un autre chemin entre elles.</translation>
    </message>
    <message>
        <source>“%1” is unlit or has its own GLSL, so it stays as it is.</source>
        <translation>« %1 » est sans éclairage ou a son propre GLSL, et reste donc tel quel.</translation>
    </message>
    <message>
        <source>“%1” keeps these, but no longer shows them: %2</source>
        <translation>« %1 » garde ceci, mais ne l’affiche plus : %2</translation>
    </message>
    <message>
        <source>“%1” names no image, and is left out</source>
        <translation>l’instruction « %1 » ne désigne aucune image ; elle est ignorée</translation>
    </message>
    <message>
        <source>“%1” needs a number, and is left out</source>
        <translation>l’instruction « %1 » nécessite un nombre ; elle est ignorée</translation>
    </message>
    <message>
        <source>“%1” no longer follows the animation of “%2”.</source>
        <translation>« %1 » ne suit plus l’animation de « %2 ».</translation>
    </message>
    <message>
        <source>“%1” no longer has the material “%2”</source>
        <translation>« %1 » n’a plus le matériau « %2 »</translation>
    </message>
    <message>
        <source>“%1” no longer looks at “%2”, which is gone.</source>
        <translation>« %1 » ne regarde plus « %2 », qui a disparu.</translation>
    </message>
    <message>
        <source>“%1” now also has the material “%2”</source>
        <translation>« %1 » a désormais aussi le matériau « %2 »</translation>
    </message>
    <message>
        <source>“%1” was cancelled, since the whole scene was read again.</source>
        <translation>« %1 » a été annulé, car toute la scène a été relue.</translation>
    </message>
    <message>
        <source>“%1” was too large to be in metres, so it was scaled down. Click its tile to choose its unit.</source>
        <translation>« %1 » était trop grand pour être en mètres et a été réduit. Cliquez sur sa vignette pour choisir son unité.</translation>
    </message>
    <message>
        <source>“%1” would be invisible, so it is taken as opaque</source>
        <translation>le matériau « %1 » serait invisible, il est donc considéré comme opaque</translation>
    </message>
    <message>
        <source>“Tr 1” would make the material invisible, so it is taken as opaque</source>
        <translation>« Tr 1 » rendrait le matériau invisible, il est donc considéré comme opaque</translation>
    </message>
    <message>
        <source>“map_Ka” differs from the diffuse map, and is left out</source>
        <translation>la texture « map_Ka » diffère de la texture diffuse ; elle est ignorée</translation>
    </message>
</context>
</TS>
