#include "ui/properties/EditorFactory.h"

#include "core/property/KnownProperties.h"
#include "ui/properties/CodeEditor.h"
#include "ui/properties/LinkEditors.h"
#include "ui/properties/OpeningsEditor.h"
#include "ui/properties/ShaderEditors.h"
#include "ui/properties/TextureEditor.h"
#include "ui/properties/ValueEditors.h"

namespace diorama {

PropertyEditor* createPropertyEditor(Workspace& workspace, const Property& property) {
    switch (property.type) {
    case PropertyType::Bool: return createBoolEditor(workspace, property);
    case PropertyType::Choice: return createChoiceEditor(workspace, property);
    case PropertyType::Integer:
    case PropertyType::Real: return createNumbersEditor(workspace, property, 1);
    case PropertyType::Vector2: return createNumbersEditor(workspace, property, 2);
    case PropertyType::Vector3: return createNumbersEditor(workspace, property, 3);
    case PropertyType::Color: return createColorEditor(workspace, property);
    case PropertyType::String:
        if (property.isDashPattern)
            return createDashesEditor(workspace, property);
        return createStringEditor(workspace, property);
    case PropertyType::Code:
        if (&property == &properties::wallOpenings())
            return createOpeningsEditor(workspace);
        if (property.language == Language::Glsl)
            return createShaderStageEditor(workspace, property);
        return new CodeEditor(workspace, property);
    case PropertyType::Uniforms: return createUniformsEditor(workspace, property);
    case PropertyType::LinkList: return createMaterialSlotsEditor(workspace, property);
    case PropertyType::Link: break;
    }
    if (property.target == Owner::Texture)
        return createTextureEditor(workspace, property);
    if (property.target == Owner::Mesh)
        return createMeshEditor(workspace, property);
    return createLinkEditor(workspace, property);
}

} // namespace diorama
