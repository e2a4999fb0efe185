#include "core/io/assets/MapNames.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class MapNamesTest : public QObject {
    Q_OBJECT

    /// Such as "diffuse=a.png normal=b.png".
    static QString sorted(const QString& files) {
        QStringList parts;
        for (const auto& [slot, path] : sortMapsByName(files.split(' ')).files)
            parts.append(QString(mapSlotKeys.at(size_t(slot))) + '=' + path);
        return parts.join(' ');
    }

private Q_SLOTS:
    void theUsualNamesFindTheirSlots() {
        QCOMPARE(sorted("a_rough_2k.jpg a_diff_2k.jpg a_nor_gl_2k.exr a_disp_2k.png"),
                 "diffuse=a_diff_2k.jpg normal=a_nor_gl_2k.exr bump=a_disp_2k.png roughness=a_rough_2k.jpg");
        QCOMPARE(
            sorted("B01_1K-JPG_Color.jpg B01_1K-JPG_Metalness.jpg B01_1K-JPG_AmbientOcclusion.jpg"),
            "diffuse=B01_1K-JPG_Color.jpg metallic=B01_1K-JPG_Metalness.jpg occlusion=B01_1K-JPG_AmbientOcclusion.jpg");
        QCOMPARE(sorted("OakBaseColor.png OakNormal.png OAK-EMISSIVE.PNG"),
                 "diffuse=OakBaseColor.png emission=OAK-EMISSIVE.PNG normal=OakNormal.png");
    }

    void theSurfacesOwnNameIsNotTakenForASlot() {
        QCOMPARE(sorted("rough_metal_normal.png rough_metal_albedo.png"),
                 "diffuse=rough_metal_albedo.png normal=rough_metal_normal.png");
        QCOMPARE(sorted("metal.png"), "diffuse=metal.png");
        QCOMPARE(sorted("old_metal_plate.png"), "diffuse=old_metal_plate.png");
    }

    void aPackedImageFillsWhatNoOtherDoes() {
        QCOMPARE(sorted("a_arm.png a_roughness.png"),
                 "roughness=a_roughness.png metallic=a_arm.png occlusion=a_arm.png");
        QCOMPARE(sorted("a_metallicRoughness.png"),
                 "roughness=a_metallicRoughness.png metallic=a_metallicRoughness.png");
    }

    void everyFileThatIsLeftOutIsNamed() {
        const SortedMaps maps =
            sortMapsByName({"a_NormalDX.png", "a_NormalGL.png", "a_color.png", "preview.png", "a_glossiness.png"});
        QCOMPARE(maps.files.at(MapSlot::Normal), "a_NormalGL.png");
        QCOMPARE(maps.files.size(), 2U);
        QCOMPARE(maps.remarks.size(), 3);
        for (const char* name : {"a_NormalDX.png", "preview.png", "a_glossiness.png"})
            QCOMPARE(maps.remarks.filter(QString(name) + " is not used").size(), 1);
        QVERIFY(sortMapsByName({"a_nor_dx.png"}).remarks.value(0).contains("DirectX"));
    }
};

DIORAMA_SUITE(MapNamesTest)

} // namespace diorama::test

#include "MapNamesTest.moc"
