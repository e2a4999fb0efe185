#pragma once

#include "app/import/collada/ColladaDocument.h"
#include "core/io/model/ModelBuilder.h"

namespace diorama {

/// The elements of a `<geometry>` that list its faces or lines, such as `<triangles>`.
std::vector<pugi::xml_node> colladaPrimitivesOf(pugi::xml_node geometry);

/// Makes every count agree with its list, since Assimp refuses a file in which one does not. Also turns polygons with
/// holes, which Assimp does not know, into plain ones.
void mendColladaGeometry(ColladaDocument& document, ModelBuilder& builder);

/// Rewrites the numbers of meshes, transforms and colours for which Assimp would refuse the file.
void mendColladaNumbers(ColladaDocument& document, ModelBuilder& builder);

} // namespace diorama
