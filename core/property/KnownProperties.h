#pragma once

#include "core/property/Property.h"

/// The properties that the program itself reads or sets. Code asks for them here rather than through propertyAt(), so
/// that each key is spelt once, and a misspelling elsewhere fails to compile.
namespace diorama::properties {

/// The name of a node, mesh, material, texture, effect, clip or prefab.
const Property& name(Owner owner);

// Nodes
const Property& visible();
const Property& locked();
const Property& position();
const Property& rotation();
const Property& rotationOrder();
const Property& scale();
const Property& shear();
const Property& mesh();
const Property& materials();

// Lights and cameras
const Property& lightType();
const Property& lightColor();
const Property& lightSpecular();
const Property& lightCutoff();
const Property& lightAttenuation();
const Property& cameraProjection();
const Property& cameraFov();
const Property& cameraHeight();
const Property& cameraNear();
const Property& cameraFar();
const Property& cameraShift();
const Property& cameraTarget();

// Materials
const Property& diffuse();
const Property& metallic();
const Property& roughness();
const Property& backMaterial();
/// The link to the texture in one of a material's slots.
const Property& map(MapSlot slot);
/// The colour that the texture behind a link multiplies, or null if there is none.
const Property* colorMultipliedBy(const Property& link);

// Other assets
const Property& shapeKind();
const Property& shapeSize();
const Property& wallOpenings();
const Property& patternKind();
const Property& effectKind();
const Property& clipRepeat();
const Property& clipTrigger();

// The world
const Property& activeCamera();
const Property& lengthUnit();
const Property& skyKind();
const Property& skyPanorama();
/// The link to one image of a sky box, by its index in Sky::faces.
const Property& skyFace(size_t face);
bool isSkyFace(const Property& property);

} // namespace diorama::properties
