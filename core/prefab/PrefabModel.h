#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// A model or scene that has been read from a file in order to become a prefab, or to update one.
struct PrefabModel {
    Scene scene;
    QString name;             ///< The file's name, without its extension.
    QString file;             ///< Its absolute path.
    QString hash;             ///< As PrefabSource::hash.
    bool isSceneFile = false; ///< Its nodes have lasting keys. Those of a model are known by their names.
};

} // namespace diorama
