<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-diorama">
    <comment>Diorama scene</comment>
    <comment xml:lang="fr">Scène Diorama</comment>
    <icon name="org.diorama.Diorama"/>
    <glob pattern="*.diorama"/>
  </mime-type>
  <mime-type type="application/x-diorama+json">
    <comment>Diorama scene as text</comment>
    <comment xml:lang="fr">Scène Diorama en texte</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.diorama.Diorama"/>
    <glob pattern="*.diorama.json" weight="60"/>
  </mime-type>
  <mime-type type="model/x-off">
    <comment>OFF model</comment>
    <comment xml:lang="fr">Modèle OFF</comment>
    <glob pattern="*.off" weight="40"/>
  </mime-type>
  <mime-type type="model/x-xyz">
    <comment>XYZ point cloud</comment>
    <comment xml:lang="fr">Nuage de points XYZ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.xyz" weight="40"/>
  </mime-type>
  <mime-type type="model/x-zae">
    <comment>Zipped Collada model</comment>
    <comment xml:lang="fr">Modèle Collada compressé</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.zae"/>
  </mime-type>
</mime-info>
