#include "core/io/assets/Images.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Imported.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class ColladaImportTest : public QObject {
    Q_OBJECT

    Imported read(const QString& libraries, const QString& nodes) const {
        const QString text = "<COLLADA version='1.5.0'>" + libraries + "<library_visual_scenes><visual_scene id='s'>" +
                             nodes + "</visual_scene></library_visual_scenes>" +
                             "<scene><instance_visual_scene url='#s'/></scene></COLLADA>";
        return Imported(m_scratch.write("a.dae", text.toUtf8()));
    }

    /// A geometry with the id "g", whose arrays have counts that are wrong.
    static QString geometry(const QString& primitives, const QString& positions = "0 0 0 1 0 0 1 1 0 0 1 0") {
        return "<library_geometries><geometry id='g'><mesh><source id='p'><float_array id='f' count='9999'>" +
               positions + "</float_array><technique_common><accessor source='#f' count='1' stride='3'>" +
               "<param name='X'/><param name='Y'/><param name='Z'/></accessor></technique_common></source>" +
               "<vertices id='v'><input semantic='POSITION' source='#p'/></vertices>" + primitives +
               "</mesh></geometry></library_geometries>";
    }

    static QString faces(const QString& kind, const QString& lists, const QString& symbol = "one") {
        return QString("<%1 count='7' material='%2'><input semantic='VERTEX' source='#v' offset='0'/>%3</%1>")
            .arg(kind, symbol, lists);
    }

    static QString square() { return geometry(faces("triangles", "<p>0 1 2 0 2 3</p>")); }

    static QString material(const QString& id, const QString& technique = "<lambert/>", const QString& params = {}) {
        return QString("<library_effects><effect id='%1'><profile_COMMON>%3<technique>%2</technique></profile_COMMON>"
                       "</effect></library_effects><library_materials><material id='%1'><instance_effect url='#%1'/>"
                       "</material></library_materials>")
            .arg(id, technique, params);
    }

    /// A node that uses the geometry, with materials for the symbols "one" and "two".
    static QString part(const QString& name, const QString& one = {}, const QString& two = {}) {
        return QString("<node name='%1'><instance_geometry url='#g'><bind_material><technique_common>"
                       "<instance_material symbol='one' target='#%2'/><instance_material symbol='two' target='#%3'/>"
                       "</technique_common></bind_material></instance_geometry></node>")
            .arg(name, one, two);
    }

    Scratch m_scratch;

private Q_SLOTS:
    void listsCountRatherThanTheirCounts() {
        for (const QString& primitives :
             {faces("triangles", "<p>0 1 2</p><p>0 2 3</p>"), faces("polylist", "<vcount> 4 </vcount><p>0 1 2 3</p>"),
              faces("polygons", "<p>0 1 2 3</p>"), faces("tristrips", "<p>0 1 3 2</p>") + faces("lines", "")}) {
            const Imported model = read(geometry(primitives), part("A"));
            QCOMPARE(measure(model.scene).area, 1.0);
            QCOMPARE(model.warnings, "");
        }
        for (const QString& primitives :
             {faces("triangles", "<p>0 1 2 0 2</p>"), faces("polylist", "<vcount>3 3</vcount><p>0 1 2 0</p>")}) {
            const Imported model = read(geometry(primitives), part("A"));
            QCOMPARE(measure(model.scene).area, 0.5);
            VERIFY_CONTAINS(model.warnings, "incomplete");
        }
    }

    void randomHolesAreCut() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            Random random(seed);
            const Mat3 turn = seed % 2 == 0 ? Mat3(1) : rotationMatrix(random.vector(-180, 180));
            QString positions;
            int count = 0;
            const auto rectangle = [&](const Vec2& low, const Vec2& high, bool isReversed) {
                QStringList indices;
                for (const Vec2& corner : {low, Vec2(high.x, low.y), high, Vec2(low.x, high.y)}) {
                    const Vec3 position = turn * Vec3(corner, 0);
                    positions += QString::asprintf("%.9f %.9f %.9f ", position.x, position.y, position.z);
                    indices.insert(isReversed ? 0 : indices.size(), QString::number(count++));
                }
                return indices.join(' ');
            };
            QString rings = "<p>" + rectangle(Vec2(0), Vec2(4), false) + "</p>";
            double area = 16;
            for (int cell = 0; cell < 16; ++cell) {
                if (random.below(3) == 0)
                    continue;
                // Windows in straight rows are the usual case, and the hardest.
                const Vec2 margin = seed % 4 == 0 ? Vec2(0.25) : Vec2(random.vector(0.05, 0.45));
                const Vec2 corner(cell % 4, cell / 4);
                rings += "<h>" + rectangle(corner + margin, corner + 1.0 - margin, random.below(2) == 0) + "</h>";
                area -= (1 - 2 * margin.x) * (1 - 2 * margin.y);
            }
            const Imported model = read(geometry(faces("polygons", "<ph>" + rings + "</ph>"), positions), part("A"));
            COMPARE_NEAR(measure(model.scene).area, area, 1e-4);
        }
    }

    void eachInstanceHasItsOwnMaterialsOnTheRightFaces() {
        // One material's id is also a symbol.
        const Imported model =
            read(material("one") + material("oak") + material("ash") +
                     geometry(faces("triangles", "<p>0 1 2</p>") + faces("triangles", "<p>0 2 3</p>", "two")),
                 part("A", "oak", "one") + part("B", "oak", "ash") + part("Bare"));
        QCOMPARE(model.material("A", 0).name + model.material("A", 1).name, "oakone");
        QCOMPARE(model.material("B", 0).name + model.material("B", 1).name, "oakash");
        QCOMPARE(model.material("Bare").name, "a");
        QVERIFY(model.mesh("A") == model.mesh("B"));
    }

    void twinFacesAreOneSidedAndSingleOnesAreNot() {
        const Imported model =
            read(material("front") + material("back") +
                     geometry(faces("triangles", "<p>0 2 3 0 1 2</p>") + faces("triangles", "<p>1 0 2</p>", "two")),
                 part("A", "front", "back"));
        QStringList parts;
        for (const MeshPart& each : model.mesh("A").parts) {
            const Material& used = model.material("A", each.slot);
            const Vec3 second = model.mesh("A").position(model.mesh("A").indices[each.first + 1]);
            parts << QString("%1 %2,%3 %4").arg(used.name).arg(second.x).arg(second.y).arg(used.cull == Cull::Back);
        }
        parts.sort();
        QCOMPARE(parts.join('|'), "back 0,0 1|front 1,0 1|front 1,1 0");
    }

    void twinsMayBeCutAlongDifferentDiagonals() {
        const auto cullsOf = [&](const QString& front, const QString& back, const QString& positions) {
            const Imported model =
                read(material("front") + material("back") +
                         geometry(faces("polygons", front) + faces("polygons", back, "two"), positions),
                     part("A", "front", "back"));
            return int(model.material("A", 0).cull == Cull::Back) + int(model.material("A", 1).cull == Cull::Back);
        };
        const QString corners = "0 0 0 1 0 0 1 1 0 0 1 0 ";
        QCOMPARE(cullsOf("<p>0 1 2</p><p>0 2 3</p>", "<p>3 2 1</p><p>3 1 0</p>", corners), 2);
        QCOMPARE(cullsOf("<p>0 1 2 4 3</p>", "<p>3 4 2 1 0</p>", corners + "0.5 2 0"), 2);
        // A pane shares all its corners with the wall around it, but has nothing behind it.
        QCOMPARE(
            cullsOf("<p>0 1 2 3</p>", "<ph><p>7 6 5 4</p><h>0 1 2 3</h></ph>", corners + "-1 -1 0 2 -1 0 2 2 0 -1 2 0"),
            0);
    }

    void commentsAndOddNumbersAreRead() {
        const QString list = faces("triangles", "<p>0 1 2 <!-- next --> 0 2 3</p>");
        const Imported model =
            read(material("m", "<lambert><diffuse><color>1 0 0</color></diffuse></lambert>") +
                     geometry(list, "0 0 0 1,5 0 0 <!-- top --> 1,5 1 0 0 1 0 -1.#IND 1.#QNAN -nan(ind)"),
                 part("A", "m"));
        QCOMPARE(measure(model.scene).area, 1.5);
        COMPARE_NEAR(model.material("A").diffuse, Vec3(1, 0, 0), 0);
        QCOMPARE(model.warnings, "");

        const Imported skinned = read(
            square() +
                "<library_controllers><controller id='c'><skin source='#g'><bind_shape_matrix>"
                "0,5 0 0 0 0 0,5 0 0 0 0 0,5 0 0 0 0 1</bind_shape_matrix></skin></controller></library_controllers>",
            "<node><instance_controller url='#c'/></node>");
        QCOMPARE(measure(skinned.scene).area, 0.25);
    }

    void aFileNeedNotNameItsScene() {
        const QString scenes =
            "<library_visual_scenes><visual_scene>" + part("A") + "</visual_scene></library_visual_scenes>";
        for (const QString& more : {scenes, QString()}) {
            const QString text = "<COLLADA version='1.4.1'>" + square() + more + "</COLLADA>";
            QCOMPARE(measure(Imported(m_scratch.write("a.dae", text.toUtf8())).scene).area, 1.0);
        }
    }

    void aDeclaredEncodingIsHeeded() {
        const QString text = "<?xml version='1.0' encoding='Shift_JIS'?><COLLADA version='1.4.1'>" + square() +
                             "<library_visual_scenes><visual_scene>" + part("NAME") +
                             "</visual_scene></library_visual_scenes></COLLADA>";
        const Imported model(m_scratch.write("a.dae", text.toUtf8().replace("NAME", "\x96\xD8\x94\xA0")));
        QCOMPARE(outline(model.scene), "a(木箱)");
    }

    void anImagesNameMayHoldAPercentSign() {
        m_scratch.write("100%.png", imageOf(1, {0xFFFF0000}));
        const Imported model = read(
            "<library_images><image id='i'><init_from>100%.png</init_from></image></library_images>" +
                material("m", "<lambert><diffuse><texture texture='i' texcoord='uv'/></diffuse></lambert>") + square(),
            part("A", "m"));
        QCOMPARE(model.warnings, "");
        QVERIFY(model.texture("A", MapSlot::Diffuse).image);
    }

    void shadingModelsCount() {
        const QString shiny = "<specular><color>\n 1 1 1 1 </color></specular><shininess><float>9</float></shininess>";
        const Imported model =
            read(material("matt") + material("shiny", "<phong>" + shiny + "</phong>") +
                     material("flat", "<constant><emission><color>0 1 0 1</color></emission></constant>") + square(),
                 part("Matt", "matt") + part("Shiny", "shiny") + part("Flat", "flat"));
        COMPARE_NEAR(model.material("Matt").specular, Vec3(0), 0);
        COMPARE_NEAR(model.material("Shiny").specular, Vec3(1), 0);
        QCOMPARE(model.material("Flat").shading, Shading::Unlit);
        COMPARE_NEAR(model.material("Flat").diffuse, Vec3(0, 1, 0), 0);
    }

    void oldSketchUpMeansTheOppositeTransparency() {
        const auto opacityIn = [&](const QString& tool) {
            const QString glass = "<phong><transparent><color>1 1 1 1</color></transparent>"
                                  "<transparency><float>0.25</float></transparency></phong>";
            return read("<asset><contributor><authoring_tool>" + tool + "</authoring_tool></contributor></asset>" +
                            material("m", glass) + square(),
                        part("A", "m"))
                .material("A")
                .opacity;
        };
        QCOMPARE(opacityIn("Google SketchUp 6.4.112"), 0.75);
        QCOMPARE(opacityIn("Google SketchUp 8.0"), 0.25);
    }

    void anEmbeddedImageIsTiledFromItsCorner() {
        const QString hex = encodePng(imageOf(2, {0xFFFF0000, 0xFF00FF00})).toHex();
        const QString technique = "<lambert><diffuse><texture texture='i' texcoord='CHANNEL1'><extra>"
                                  "<technique profile='MAYA'><repeatU>4</repeatU></technique></extra></texture>"
                                  "</diffuse></lambert>";
        const Imported model =
            read("<library_images><image id='i'><init_from><hex format='png'>" + hex +
                     "</hex></init_from></image></library_images>" +
                     material("m", technique,
                              "<newparam sid='i'><sampler2D><instance_image url='#i'/></sampler2D></newparam>") +
                     square(),
                 part("A", "m"));
        QCOMPARE(model.warnings, "");
        QCOMPARE(model.texture("A", MapSlot::Diffuse).image->pixels.width(), 2);
        COMPARE_NEAR(uvMatrixOf(model.material("A")) * Vec3(1, 1, 1), Vec3(4, 1, 1), 0);
    }

    void aSkinOverAMorphStandsWhereItsJointPutsIt() {
        const QString controllers =
            "<library_controllers><controller id='morph'><morph source='#g'/></controller>"
            "<controller id='skin'><skin source='#morph'>"
            "<bind_shape_matrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</bind_shape_matrix>"
            "<source id='j'><Name_array>hip</Name_array></source>"
            "<source id='b'><float_array>1 0 0 0 0 1 0 -1 0 0 1 0 0 0 0 1</float_array></source>"
            "<joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#b'/></joints>"
            "</skin></controller></library_controllers>";
        const Imported model =
            read(square() + controllers,
                 "<node id='other' sid='hip'/><node id='rig' sid='hip'><translate>5 1 0</translate>"
                 "</node><node name='A'><translate>0 0 9</translate><instance_controller url='#skin'>"
                 "<skeleton>#rig</skeleton></instance_controller></node>");
        COMPARE_NEAR(model.bounds("A").min, Vec3(5, 0, 0), 1e-6);
        COMPARE_NEAR(model.bounds("A").max, Vec3(7, 2, 0), 1e-6);
        VERIFY_CONTAINS(model.warnings, "skins");
    }

    void lightsAndCamerasStayWithTheirNodes() {
        const Imported model =
            read("<library_lights><light id='l'><technique_common><spot><color>1 0 0</color>"
                 "<falloff_angle>40</falloff_angle></spot></technique_common></light></library_lights>"
                 "<library_cameras><camera id='c'><optics><technique_common><orthographic><ymag>3</ymag></orthographic>"
                 "</technique_common></optics></camera></library_cameras>"
                 "<library_nodes><node id='post'><instance_light url='#l'/></node></library_nodes>",
                 "<node name='L'><instance_light url='#l'/></node><node name='L'><instance_light url='#l'/></node>"
                 "<node name='P'><instance_node url='#post'/></node><node name='P'><instance_node url='#post'/></node>"
                 "<node><instance_camera url='#c'/></node>");
        QCOMPARE(outline(model.scene), "a(L L P(post) P(post) a)");
        QCOMPARE(idsOf(model.scene, Owner::Light).size(), size_t(4));
        QCOMPARE(model.node("post").light()->cutoff, 20.0);
        QCOMPARE(model.node("a").camera()->projection, Projection::Orthographic);
        QCOMPARE(model.node("a").camera()->height, 6.0);
    }

    void lostPrecisionAndDamageAreNamed() {
        const auto movedBy = [&](const QString& distance) {
            return read(square(), "<node><translate>" + distance + " 0 0</translate>" + part("A") + "</node>").warnings;
        };
        QCOMPARE(movedBy("900"), "");
        VERIFY_CONTAINS(movedBy("4876543.211"), "precision");
        VERIFY_CONTAINS(read(square(), part("A") + "<node><instance_geometry url='#gone'/></node>").warnings, "gone");
        VERIFY_CONTAINS(errorFrom([&] { read(square(), "\n\n<node <"); }), "line 3");
    }
};

DIORAMA_SUITE(ColladaImportTest)

} // namespace diorama::test

#include "ColladaImportTest.moc"
