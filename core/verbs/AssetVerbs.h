#pragma once

#include "core/verbs/Verb.h"

// Verbs for meshes, materials and effects. Those that take nodes act on their descendants too.
namespace diorama::verbs {

/// An index into materialPresets().
enum class Preset : uint8_t {};

/// Gives each node that shares its mesh a copy of its own.
struct MakeMeshesUnique {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Works out smooth normals, but keeps edges sharp that bend by more than `creaseDegrees`.
struct RecomputeNormals {
    std::vector<NodeId> nodes;
    double creaseDegrees = 40;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Turns the faces of meshes inside out.
struct FlipNormals {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Adds a plain material and returns it.
struct AddMaterial {
    QString name = {};
    Vec3 color{0.8};

    static Verb describe();
    MaterialId apply(Transaction& edit) const;
};

/// Adds a copy of a material and returns it.
struct DuplicateMaterial {
    MaterialId material = {};

    static Verb describe();
    MaterialId apply(Transaction& edit) const;
};

/// Gives a material to meshes.
struct AssignMaterial {
    std::vector<NodeId> nodes;
    MaterialId material = {}; ///< Null for the default material.
    int slot = -1;            ///< One slot of each of `nodes`, or -1 for every slot of them and their descendants.

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Adds a ready-made material and gives it to meshes. If there are none, it adds nothing.
struct ApplyPreset {
    std::vector<NodeId> nodes;
    Preset preset = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Gives meshes their own copy of each material that some other node uses too.
struct MakeMaterialsUnique {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Deletes the materials, textures and meshes that nothing uses. Returns the number of materials.
struct PurgeUnused {
    static Verb describe();
    size_t apply(Transaction& edit) const;
};

/// Adds an effect at the end of the chain, and returns it.
struct AddEffect {
    EffectKind type = EffectKind::Invert;

    static Verb describe();
    EffectId apply(Transaction& edit) const;
};

/// Moves an effect one place in the chain, and returns the id that it then has.
struct MoveEffect {
    EffectId effect = {};
    int step = 1; ///< -1 for earlier, or 1 for later.

    static Verb describe();
    EffectId apply(Transaction& edit) const;
};

/// Deletes an effect.
struct DeleteEffect {
    EffectId effect = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
