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
</mime-info>
