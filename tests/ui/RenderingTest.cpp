#include "tests/support/Editor.h"
#include "ui/dialogs/RenderDialog.h"
#include "ui/widgets/CodeEdit.h"

#include <QProgressBar>
#include <QtWidgets>

namespace diorama::test {

class RenderingTest : public QObject {
    Q_OBJECT

    static Scene oneBox() {
        Scene scene;
        addNode(scene, "Box", {}, instanceOf(scene, {}));
        return scene;
    }

    static QRgb middleOf(Editor& editor) { return editor.picture().pixel(editor.pixelOf(Vec3(0))); }

    static CodeEdit* replaceText(Editor& editor, const QString& name, const QStringList& lines) {
        auto* field = dynamic_cast<CodeEdit*>(editor.control(name));
        QTest::mouseClick(field->viewport(), Qt::LeftButton);
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        for (const QString& line : lines) {
            QTest::keyClicks(field, line);
            QTest::keyClick(field, Qt::Key_Return);
        }
        return field;
    }

private Q_SLOTS:
    void effectsAreAddedOrderedAndDeleted() {
        Editor editor(oneBox());
        const QRgb plain = middleOf(editor);
        editor.showPanel("Effects");
        for (const char* kind : {"Vignette", "Invert"}) {
            editor.click("Add effect");
            editor.pickFromMenu(kind);
        }
        QCOMPARE(middleOf(editor), plain ^ 0xFFFFFF);
        const int darkenedLast = qGreen(editor.picture().pixel(2, 2));
        editor.click("Move effect up");
        QCOMPARE(editor.scene().effects[editor.scene().effects.ids()[0]].name, "Invert");
        QVERIFY(qGreen(editor.picture().pixel(2, 2)) < darkenedLast - 100);
        editor.click("Delete effect");
        QCOMPARE(middleOf(editor), plain);
        QCOMPARE(editor.stepCount(), 4);
    }

    void aShaderIsEditedLive() {
        Editor editor(oneBox());
        editor.clickRow("Box");
        editor.showPanel("Materials");
        editor.pickItem("Shading", "Own GLSL");
        editor.click("Edit Fragment shader");
        CodeEdit* field =
            replaceText(editor, "Fragment",
                        {"uniform float green = 1.0;", "void main() { fragColor = vec4(0.0, green, 0.0, 1.0); }"});
        QTRY_COMPARE(middleOf(editor), qRgb(0, 255, 0));
        QTest::keyClicks(field, "oops oops");
        QTRY_VERIFY(!field->mistakes().empty());
        QCOMPARE(field->mistakes().begin()->first, 3);
        QCOMPARE(middleOf(editor), qRgb(0, 255, 0));
        QCOMPARE(editor.window.viewport().notices().size(), 1);

        editor.type("green", "0");
        QCOMPARE(middleOf(editor), qRgb(0, 0, 0));
        QCOMPARE(editor.stepCount(), 3);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(field->toPlainText(), ShaderCode::forMaterial().fragment);
        QVERIFY(field->mistakes().empty());
    }

    void aVertexListIsTypedAndAMistakeIsNotApplied() {
        Editor editor;
        editor.choose("add.shape.vertices");
        editor.pickItem("Mode", "Triangle fan");
        CodeEdit* field = replaceText(editor, "Vertices", {"0 0", "1 0", "1 1", "0 1"});
        const auto triangles = [&] {
            return int(editor.scene().geometry(editor.node("Vertex List"))->data().count(Primitive::Triangles));
        };
        QTRY_COMPARE(triangles(), 2);
        QTest::keyClicks(field, "1 2 three");
        editor.press(Qt::Key_Escape);
        QCOMPARE(triangles(), 2);
        VERIFY_CONTAINS(field->parentWidget()->findChild<QLabel*>()->text(), "line 5");
        QCOMPARE(editor.stepCount(), 3);
    }

    void oneFaceOfASkyBringsTheOthers() {
        const Scratch scratch;
        for (const QString face : {"posx", "negx", "posy", "negy", "posz", "negz"})
            scratch.write("park_" + face + ".png",
                          imageOf(8, std::vector<QRgb>(64, face == "negx" ? 0xFF0000FF : 0xFFFF0000)));
        Editor editor;
        editor.pickItem("Sky", "Six images");
        editor.click("Top texture");
        editor.answerWithFile(scratch.filePath("park_posy.png"));
        editor.pickFromMenu("Load Image…");
        editor.press(Qt::Key_G);
        editor.press(Qt::Key_3);
        QCOMPARE(editor.picture().pixel(100, 100), qRgb(0, 0, 255));
        QCOMPARE(editor.stepCount(), 2);
    }

    void aboutNamesTheDriver() {
        Editor editor;
        editor.answerWith([](QWidget* dialog) {
            const QString text = qobject_cast<QMessageBox*>(dialog)->text();
            dialog->close();
            VERIFY_CONTAINS(text, "Mesa");
        });
        editor.choose("help.about");
        QVERIFY(!editor.hasUnusedAnswers());
    }

    void closingAsksBeforeItStopsARunOfFrames() {
        const Scratch scratch;
        Scene scene = oneBox();
        scene.world.output = {.width = 64, .height = 64, .samples = 4096, .lastFrame = 5000};
        Editor editor(scene);
        editor.press(Qt::Key_F12);
        editor.answerWithFile(scratch.filePath("frame-####.png"));
        editor.click("Render Frames…");
        auto* dialog = editor.window.findChild<RenderDialog*>();
        for (QWidget* window : std::initializer_list<QWidget*>{dialog, &editor.window}) {
            editor.answerWithButton("Keep Rendering", "Stop rendering");
            window->close();
            QVERIFY(window->isVisible() && editor.control("Stop")->isEnabled());
        }
        editor.answerWithButton("Stop", "Stop rendering");
        dialog->close();
        QVERIFY(!dialog->isVisible() && !editor.hasUnusedAnswers());
    }

    void renderImageDrawsWhatTheViewportShowsAndSavesIt() {
        const Scratch scratch;
        Editor editor(oneBox());
        editor.press(Qt::Key_G);
        const QImage seen = editor.picture().convertToFormat(QImage::Format_RGB888);
        editor.press(Qt::Key_F12);
        editor.type("Width", QString::number(seen.width()));
        editor.type("Height", QString::number(seen.height()));
        editor.click("Render");
        const auto* dialog = editor.window.findChild<RenderDialog*>();
        QTRY_VERIFY_WITH_TIMEOUT(!dialog->picture().isNull(), 60'000);
        QCOMPARE(dialog->picture(), seen);
        editor.answerWith([](QWidget* chooser) {
            const QString offered = chooser->findChild<QLineEdit*>("fileNameEdit")->text();
            chooser->close();
            QCOMPARE(offered, "Untitled");
        });
        editor.click("Save Image…");
        editor.answerWithFile(scratch.filePath("box"));
        editor.click("Save Image…");
        QTRY_COMPARE(QImage(scratch.filePath("box.png")).convertToFormat(QImage::Format_RGB888), seen);

        QCOMPARE(qobject_cast<QComboBox*>(editor.control("Seen from"))->currentText(), "The active camera");
        editor.type("Samples", "4096");
        editor.click("Render");
        // The keyboard stays on Stop while the progress moves.
        editor.control("Stop")->setFocus();
        const auto* progress = dialog->findChild<QProgressBar*>();
        const int begun = progress->value();
        QTRY_VERIFY_WITH_TIMEOUT(progress->value() > begun, 60'000);
        QCOMPARE(dialog->focusWidget(), editor.control("Stop"));
        editor.click("Stop");
        QTRY_VERIFY_WITH_TIMEOUT(editor.control("Render")->isEnabled(), 60'000);
        QCOMPARE(dialog->picture(), seen);
    }
};

DIORAMA_SUITE(RenderingTest)

} // namespace diorama::test

#include "RenderingTest.moc"
