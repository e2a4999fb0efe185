#pragma once

#include "app/import/collada/ColladaDocument.h"

namespace diorama {

/// Puts images and samplers into the one form that Assimp reads rightly, which is that of version 1.4. Returns the
/// image files that the document embeds, by the names that its materials now give them.
std::map<QString, QByteArray> mendColladaImages(ColladaDocument& document);

/// Turns round the transparency that SketchUp wrote before version 7.1, when it meant the opposite of the standard.
void mendColladaTransparency(ColladaDocument& document);

/// Makes sure that Assimp gives each use of a geometry the materials and the sets of UVs that it asks for.
void mendColladaBindings(ColladaDocument& document);

} // namespace diorama
