#include "core/Error.h"
#include "core/edit/AddEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/property/KnownProperties.h"
#include "core/scene/Limits.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

namespace diorama::test {

class NestedTransactionTest : public QObject {
    Q_OBJECT

    static NodeId addNamed(Transaction& edit, const QString& name, NodeId parent = {}) {
        Node node;
        node.name = name;
        return edit.add(std::move(node), parent);
    }

private Q_SLOTS:
    void allThatIsCommittedInsideIsOneStep() {
        Document document;
        QSignalSpy warned(&document, &Document::warned);
        Transaction outer(document, "Outer");
        const NodeId a = addNamed(outer, "a");
        NodeId b;
        {
            Transaction inner(outer, "Inner");
            b = addNamed(inner, "b", a);
            inner.select(Selection(b));
            inner.warn("from inside");
            inner.commit();
        }
        QVERIFY(outer.isOpen());
        QCOMPARE(document.history().count(), 0);
        QCOMPARE(warned.count(), 0);
        addNamed(outer, "c");
        outer.commit();

        QCOMPARE(outline(document.scene()), "a(b) c");
        QCOMPARE(document.selection().active(), b);
        QCOMPARE(warned.value(0).value(0).toStringList(), QStringList{"from inside"});
        QCOMPARE(document.history().count(), 1);
        QCOMPARE(document.history().undoText(), "Outer");
        document.history().undo();
        QCOMPARE(outline(document.scene()), "");
        document.history().redo();
        QCOMPARE(outline(document.scene()), "a(b) c");
    }

    void anInnerOneIsRolledBackAlone() {
        Document document;
        QSignalSpy warned(&document, &Document::warned);
        Transaction outer(document, "Outer");
        const NodeId a = addNamed(outer, "a");
        outer.select(Selection(a));
        NodeId dropped;
        {
            Transaction inner(outer, "Inner");
            QCOMPARE(inner.selection().active(), a);
            inner.set(properties::position(), a.value, Vec3(1, 2, 3));
            dropped = addNamed(inner, "b");
            inner.select(Selection(dropped));
            inner.warn("never told");
        }
        QCOMPARE(outline(outer.scene()), "a");
        QCOMPARE(outer.poses().position(a), Vec3(0));
        QCOMPARE(addNamed(outer, "c"), dropped);
        outer.commit();
        QCOMPARE(document.selection().active(), a);
        QCOMPARE(warned.count(), 0);
    }

    void observersHearThatAPreviewWasTakenBack() {
        Document document;
        QStringList seen;
        connect(&document, &Document::changed, this, [&] { seen.append(outline(document.scene())); });
        Transaction outer(document, "Outer");
        addNamed(outer, "a");
        Transaction inner(outer, "Inner");
        addNamed(inner, "b");
        inner.preview();
        inner.cancel();
        QCOMPARE(seen, QStringList({"a b", "a"}));
    }

    void cancellingTheOuterOneTakesBackEverything() {
        Document document;
        Transaction outer(document, "Outer");
        addNamed(outer, "a");
        Transaction middle(outer, "Middle");
        addNamed(middle, "b");
        Transaction inner(middle, "Inner");
        addNamed(inner, "c");
        QVERIFY_THROWS_EXCEPTION(std::logic_error, outer.apply(removeSubtrees({})));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, Transaction second(outer, "Second"));

        const Transaction other(document, "Other");
        QVERIFY(!outer.isOpen() && !middle.isOpen() && !inner.isOpen());
        inner.commit();
        QCOMPARE(outline(document.scene()), "");
        QCOMPARE(document.scene().nodes.idLimit(), 1U);
    }

    void theOutermostCommitChecksWhatWasAddedInside() {
        Document document;
        Transaction outer(document, "Outer");
        Transaction inner(outer, "Inner");
        Texture texture;
        texture.pattern = Pattern();
        for (size_t i = 0; i <= maxPatterns; ++i)
            inner.add(texture);
        inner.commit();
        VERIFY_CONTAINS(errorFrom([&] { outer.commit(); }), "patterns");
        QCOMPARE(document.scene().textures.size(), 0U);
    }
};

DIORAMA_SUITE(NestedTransactionTest)

} // namespace diorama::test

#include "NestedTransactionTest.moc"
