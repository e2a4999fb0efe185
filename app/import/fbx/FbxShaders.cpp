#include "app/import/fbx/FbxShaders.h"

#include "core/platform/Files.h"

namespace diorama {

namespace {

/// Programs spell one setting in many ways. This turns "Maya|baseColor" and "3dsMax|main|base_color" into "basecolor".
QByteArray settingKeyOf(std::string_view property) {
    return copyOf(property.substr(property.rfind('|') + 1)).toLower().replace("_", "");
}

/// The same for a property that takes a texture, without the affixes of "TEX_color_map" or "baseColorMap".
QByteArray mapKeyOf(std::string_view property) {
    QByteArray key = settingKeyOf(property);
    if (key.startsWith("tex"))
        key.remove(0, 3);
    for (const QByteArrayView suffix : {"map", "texture", ".shader"})
        if (key.endsWith(suffix))
            key.chop(suffix.size());
    return key;
}

/// The settings that Maya or 3ds Max has added to a material, by their settingKeyOf().
class VendorSettings {
public:
    using Keys = std::initializer_list<const char*>;

    explicit VendorSettings(const FbxProperties& properties) : m_properties(properties) {
        for (const FbxRecord& property : properties.own())
            if (const std::string_view name = property.value().bytes; name.find('|') != std::string_view::npos)
                m_names.emplace(settingKeyOf(name), name);
    }

    bool has(const char* key) const { return m_names.contains(key); }

    /// The value of the first of `keys` that the material has.
    Vec3 color(Keys keys, const Vec3& fallback) const {
        for (const char* key : keys)
            if (const auto found = m_names.find(key); found != m_names.end())
                return m_properties.vector(found->second, fallback);
        return fallback;
    }

    double number(Keys keys, double fallback) const {
        const Vec3 value = color(keys, Vec3(fallback));
        return value.r == value.g && value.g == value.b ? value.r : (value.r + value.g + value.b) / 3;
    }

    /// Whether what the material calls roughness is the opposite of that.
    bool usesGlossiness() const { return number({"useglossiness"}, 0) == 1 || number({"roughnessinv"}, 0) != 0; }

    /// How strongly it glows, whatever its colour. OpenPBR gives that in nits.
    double emissionWeight() const {
        constexpr double nitsOfWhite = 1000;
        return number({"emission", "emissionweight", "emissiveintensity"}, 1) *
               number({"emissionluminance"}, nitsOfWhite) / nitsOfWhite;
    }

private:
    const FbxProperties& m_properties;
    std::map<QByteArray, std::string_view> m_names;
};

/// Reads Standard Surface, Arnold, Stingray, OpenPBR, and the Physical, PBR and glTF materials of 3ds Max.
void readVendorColors(Material& material, const VendorSettings& settings) {
    material.shading = settings.number({"unlit"}, 0) != 0 ? Shading::Unlit : Shading::Pbr;
    material.diffuse = settings.color({"basecolor"}, Vec3(0.8)) * settings.number({"base", "baseweight"}, 1);
    material.metallic = settings.number({"metalness", "basemetalness", "metallic"}, 0);
    const double roughness = settings.number({"specularroughness", "roughness", "glossiness"}, 0.5);
    material.roughness = settings.usesGlossiness() ? 1 - roughness : roughness;
    material.emission = settings.color({"emissioncolor", "emitcolor", "emissive"}, Vec3(0)) * settings.emissionWeight();
    // Glass becomes plain transparency, of which some must be left to see.
    constexpr double clearest = 0.75;
    const double transmission = settings.number({"transmission", "transmissionweight", "transparency"}, 0) *
                                settings.number({"enabletransmission"}, 1);
    material.opacity = settings.number({"opacity", "geometryopacity"}, 1) * (1 - clearest * transmission);
}

double classicOpacityOf(const FbxProperties& properties) {
    if (properties.hasOwn("Opacity"))
        return properties.number("Opacity", 1);
    const double factor = properties.number("TransparencyFactor", 0);
    // Maya leaves the factor at 1 and varies the colour, which is black unless it is given. Others vary the factor.
    if (!properties.hasOwn("TransparentColor") && factor < 1)
        return 1 - factor;
    const Vec3 color = properties.vector("TransparentColor", Vec3(0));
    return 1 - properties.number("TransparencyFactor", 1) * (color.r + color.g + color.b) / 3;
}

void readClassicColors(MaterialRecipe& recipe, const FbxObject& source, int blenderVersion) {
    const FbxProperties& properties = source.properties;
    Material& material = recipe.material;
    material.diffuse = properties.vector("DiffuseColor", Vec3(0.8)) * properties.number("DiffuseFactor", 1);
    material.emission = properties.vector("EmissiveColor", Vec3(0)) * properties.number("EmissiveFactor", 1);
    material.opacity = classicOpacityOf(properties);
    const double shininess = properties.number("ShininessExponent", properties.number("Shininess", 0));
    if (blenderVersion >= firstPbrBlender) {
        material.shading = Shading::Pbr;
        material.metallic = properties.number("ReflectionFactor", 0);
        material.roughness = 1 - std::sqrt(std::max(shininess, 0.0)) / 10;
    } else if (copyOf(source.record->child("ShadingModel").value().bytes).toLower() != "lambert") {
        const double strength = std::min(properties.number("SpecularFactor", 1), 1.0);
        recipe.setHighlight(properties.vector("SpecularColor", Vec3(0)) * strength, shininess);
    }
}

} // namespace

MaterialRecipe fbxColorsOf(const FbxObject& material, int blenderVersion) {
    MaterialRecipe recipe{plainMaterial(material.name)};
    if (const VendorSettings settings(material.properties); settings.has("basecolor"))
        readVendorColors(recipe.material, settings);
    else
        readClassicColors(recipe, material, blenderVersion);
    return recipe;
}

bool isFbxMapInUse(const FbxObject& material, std::string_view property) {
    const VendorSettings settings(material.properties);
    const QByteArray key = mapKeyOf(property);
    // Stingray connects images of its own surroundings to every material.
    if (key == "globaldiffusecube" || key == "globalspecularcube" || key == "brdflut")
        return false;
    if (fbxSlotOf(material, property, 0) == MapSlot::Emission && settings.emissionWeight() == 0)
        return false;
    const QByteArray maxSwitch = key + "mapon";
    const QByteArray stingraySwitch = "use" + key + "map";
    return settings.number({maxSwitch.constData(), stingraySwitch.constData()}, 1) != 0;
}

std::optional<MapSlot> fbxSlotOf(const FbxObject& material, std::string_view property, int blenderVersion) {
    static const std::map<MapSlot, QByteArrayList> keysOfSlots{
        {MapSlot::Diffuse, {"diffusecolor", "diffuse", "basecolor", "color"}},
        {MapSlot::Specular, {"specularcolor", "specularfactor", "specular"}},
        {MapSlot::Emission, {"emissivecolor", "emissivefactor", "emissive", "emissioncolor", "emitcolor", "emission"}},
        {MapSlot::Opacity, {"transparentcolor", "transparencyfactor", "opacity", "geometryopacity", "cutout", "alpha"}},
        {MapSlot::Normal, {"normal", "norm", "normalcamera", "geometrynormal"}},
        {MapSlot::Bump, {"bump"}},
        {MapSlot::Roughness, {"roughness", "specularroughness"}},
        {MapSlot::Metallic, {"metalness", "basemetalness", "metallic"}},
        {MapSlot::Occlusion, {"ao", "ambientocclusion"}}};
    if (blenderVersion >= firstPbrBlender && (property == "ShininessExponent" || property == "Shininess"))
        return MapSlot::Roughness;
    if (blenderVersion >= firstPbrBlender && property == "ReflectionFactor")
        return MapSlot::Metallic;
    const QByteArray key = mapKeyOf(property);
    for (const auto& [slot, keys] : keysOfSlots)
        if (keys.contains(key) && !(slot == MapSlot::Roughness && VendorSettings(material.properties).usesGlossiness()))
            return slot;
    return {};
}

} // namespace diorama
