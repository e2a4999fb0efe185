#include "ui/window/ViewMemory.h"

#include "core/io/recovery/HistoryStore.h"
#include "core/platform/Files.h"
#include "ui/files/Saver.h"
#include "ui/outliner/SceneTree.h"
#include "ui/tools/ViewportArea.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QScrollBar>

namespace diorama {
namespace {

template <class Ids>
QJsonArray keysOfNodes(const Scene& scene, const Ids& ids) {
    QJsonArray keys;
    for (const NodeId id : ids)
        if (const Node* node = scene.nodes.find(id))
            keys.append(node->key);
    return keys;
}

/// The nodes that have those keys, leaving out any that are gone.
std::vector<NodeId> nodesWithKeys(const Document& document, const QJsonValue& keys) {
    std::vector<NodeId> ids;
    for (const QJsonValueConstRef key : keys.toArray())
        if (const uint32_t id = document.findByKey(Owner::Node, key.toString()))
            ids.push_back({id});
    return ids;
}

QJsonObject describeOrbitCamera(const OrbitCamera& camera) {
    return {{"target", QJsonArray{camera.target().x, camera.target().y, camera.target().z}},
            {"yaw", camera.angles().x},
            {"pitch", camera.angles().y},
            {"distance", camera.distance()},
            {"orthographic", camera.isOrthographic()}};
}

void restoreOrbitCamera(OrbitCamera& camera, const QJsonValue& json) {
    const Vec3 target(json["target"][0].toDouble(), json["target"][1].toDouble(), json["target"][2].toDouble());
    const double distance = json["distance"].toDouble();
    constexpr double farthest = 1e18;
    if (distance <= 0 || distance > farthest || largest(glm::abs(target)) > farthest)
        return;
    camera.aimAt(target, distance);
    camera.setAngles(json["yaw"].toDouble(), json["pitch"].toDouble());
    camera.setOrthographic(json["orthographic"].toBool());
}

} // namespace

ViewMemory::ViewMemory(Document& document, Saver& saver, ViewportArea& viewports, SceneTree& tree, QObject* parent)
    : QObject(parent), m_document(document), m_saver(saver), m_viewports(viewports), m_tree(tree) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(1500);
    connect(&m_delay, &QTimer::timeout, this, &ViewMemory::remember);
    const auto rememberSoon = [this] {
        if (!m_saver.path().isEmpty())
            m_delay.start();
    };
    connect(&viewports.main(), &Viewport::viewChanged, this, rememberSoon);
    connect(&document, &Document::selectionChanged, this, rememberSoon);

    connect(&saver, &Saver::leaving, this, &ViewMemory::remember);
    connect(&saver, &Saver::saved, this, &ViewMemory::remember);
    connect(&document, &Document::aboutToLoadArchivedStep, this, [this] { m_beforeArchivedStep = captureView(); });
    // The history moves on only after the document has told all the views of the new scene.
    connect(&document.history(), &QUndoStack::indexChanged, this, [this] {
        if (!m_beforeArchivedStep.isEmpty())
            restoreView(std::exchange(m_beforeArchivedStep, {}));
    });
}

QString ViewMemory::file() const {
    return folderForScene(Saver::memoryRoot(), m_saver.path()) + "/view.json";
}

QJsonObject ViewMemory::captureView() const {
    const Scene& scene = m_document.scene();
    QJsonArray views;
    for (const Viewport* viewport : m_viewports.shown()) {
        QJsonObject view = describeOrbitCamera(viewport->camera());
        if (const Node* camera = scene.nodes.find(viewport->lookingThrough()))
            view["through"] = camera->key;
        views.append(view);
    }
    return {{"views", views},
            {"open", keysOfNodes(scene, m_tree.openBranches())},
            {"scroll", m_tree.verticalScrollBar()->value()}};
}

void ViewMemory::restoreView(const QJsonObject& state) const {
    const QJsonArray views = state["views"].toArray();
    if (m_viewports.showsFour() != (views.size() > 1))
        m_viewports.setShowsFour(views.size() > 1);
    const std::vector<Viewport*> viewports = m_viewports.shown();
    for (size_t index = 0; index < viewports.size(); ++index) {
        const QJsonValue view = views.at(qsizetype(index));
        viewports[index]->navigate([&](OrbitCamera& camera) { restoreOrbitCamera(camera, view); });
        const NodeId through{m_document.findByKey(Owner::Node, view["through"].toString())};
        if (through && m_document.scene().nodes[through].camera())
            viewports[index]->lookThrough(through);
    }

    const std::vector<NodeId> open = nodesWithKeys(m_document, state["open"]);
    m_tree.setOpenBranches({open.begin(), open.end()});
    m_tree.verticalScrollBar()->setValue(state["scroll"].toInt());
}

// A view is not worth troubling the user about, so failures to write or read one pass in silence.
void ViewMemory::remember() {
    m_delay.stop();
    if (m_saver.path().isEmpty())
        return;
    QJsonObject state = captureView();
    state["selected"] = keysOfNodes(m_document.scene(), m_document.selection().ids());
    failureOf([&] {
        makeFolderForScene(Saver::memoryRoot(), m_saver.path());
        // This does not wait for the disk, which would stall the window. A torn file only counts as none.
        if (QFile output(file()); output.open(QIODevice::WriteOnly))
            output.write(QJsonDocument(state).toJson(QJsonDocument::Compact));
    });
}

bool ViewMemory::recall() const {
    QJsonObject state;
    if (!m_saver.path().isEmpty())
        failureOf([&] { state = QJsonDocument::fromJson(readFile(file())).object(); });
    if (state.value("views").toArray().isEmpty())
        return false;
    m_document.select(Selection(nodesWithKeys(m_document, state.value("selected"))));
    restoreView(state);
    return true;
}

} // namespace diorama
