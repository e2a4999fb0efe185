#include "core/verbs/VerbTable.h"

#include "core/verbs/AddVerbs.h"
#include "core/verbs/AnimationVerbs.h"
#include "core/verbs/AssetVerbs.h"
#include "core/verbs/MaterialVerbs.h"
#include "core/verbs/PrefabVerbs.h"
#include "core/verbs/RenameVerbs.h"
#include "core/verbs/RoomVerbs.h"
#include "core/verbs/ScatterVerbs.h"
#include "core/verbs/SplitVerbs.h"
#include "core/verbs/TransformVerbs.h"
#include "core/verbs/TreeVerbs.h"

namespace diorama {

const std::vector<const Verb*>& allVerbs() {
    static const std::vector<const Verb*> table{
        &verbOf<verbs::AddShape>(),
        &verbOf<verbs::AddLight>(),
        &verbOf<verbs::AddCamera>(),
        &verbOf<verbs::AddClipPlane>(),
        &verbOf<verbs::AddGroup>(),
        &verbOf<verbs::MeasureDistance>(),
        &verbOf<verbs::MeasureAngle>(),
        &verbOf<verbs::AddRoom>(),
        &verbOf<verbs::AddOpening>(),
        &verbOf<verbs::Duplicate>(),
        &verbOf<verbs::Remove>(),
        &verbOf<verbs::Group>(),
        &verbOf<verbs::Ungroup>(),
        &verbOf<verbs::Reparent>(),
        &verbOf<verbs::RenameMany>(),
        &verbOf<verbs::SetVisible>(),
        &verbOf<verbs::SetLocked>(),
        &verbOf<verbs::MakePrefab>(),
        &verbOf<verbs::PlacePrefab>(),
        &verbOf<verbs::Unpack>(),
        &verbOf<verbs::MakePrefabUnique>(),
        &verbOf<verbs::ReplaceWith>(),
        &verbOf<verbs::RevertOverrides>(),
        &verbOf<verbs::ApplyOverrides>(),
        &verbOf<verbs::DeletePrefab>(),

        &verbOf<verbs::Move>(),
        &verbOf<verbs::Rotate>(),
        &verbOf<verbs::Scale>(),
        &verbOf<verbs::Mirror>(),
        &verbOf<verbs::Align>(),
        &verbOf<verbs::Distribute>(),
        &verbOf<verbs::Drop>(),
        &verbOf<verbs::PlaceOnSurface>(),
        &verbOf<verbs::Array>(),
        &verbOf<verbs::Randomise>(),
        &verbOf<verbs::Fill>(),
        &verbOf<verbs::SetOrigin>(),
        &verbOf<verbs::MakeMeshesUnique>(),
        &verbOf<verbs::RecomputeNormals>(),
        &verbOf<verbs::FlipNormals>(),
        &verbOf<verbs::SplitByLooseParts>(),
        &verbOf<verbs::SplitByMaterial>(),
        &verbOf<verbs::AddMaterial>(),
        &verbOf<verbs::DuplicateMaterial>(),
        &verbOf<verbs::DeleteMaterials>(),
        &verbOf<verbs::ConvertMaterials>(),
        &verbOf<verbs::ReplaceMaterials>(),
        &verbOf<verbs::MergeDuplicateMaterials>(),
        &verbOf<verbs::AssignMaterial>(),
        &verbOf<verbs::ApplyPreset>(),
        &verbOf<verbs::MakeMaterialsUnique>(),
        &verbOf<verbs::PurgeUnused>(),
        &verbOf<verbs::AddEffect>(),
        &verbOf<verbs::MoveEffect>(),
        &verbOf<verbs::DeleteEffect>(),
        &verbOf<verbs::AddClip>(),
        &verbOf<verbs::DeleteClip>(),
        &verbOf<verbs::AddMotion>(),
        &verbOf<verbs::KeyframeTransform>(),
    };
    return table;
}

const Verb* findVerb(const QString& name) {
    for (const Verb* verb : allVerbs())
        if (verb->name == name)
            return verb;
    return nullptr;
}

} // namespace diorama
