#pragma once

#include <QJsonObject>
#include <QObject>
#include <QTimer>

namespace diorama {

class Document;
class Saver;
class SceneTree;
class ViewportArea;

/// Remembers, for each scene file, how the user left it: the view, the selection and the open branches of the tree.
/// That is kept in the user's data folder, so looking at a scene never changes its file.
class ViewMemory : public QObject {
    Q_OBJECT

public:
    ViewMemory(Document& document, Saver& saver, ViewportArea& viewports, SceneTree& tree, QObject* parent);

    /// Stores the present state for the scene's file, if it has one.
    void remember();
    /// Brings back the state of the file that was just opened. Returns false if none is stored.
    bool recall() const;

private:
    QString file() const;
    QJsonObject captureView() const;
    void restoreView(const QJsonObject& state) const;

    Document& m_document;
    Saver& m_saver;
    ViewportArea& m_viewports;
    SceneTree& m_tree;
    QJsonObject m_beforeArchivedStep; ///< Such a step replaces the scene, which would reset the view.
    QTimer m_delay;                   ///< Stores the state soon after it changes, in case of a crash.
};

} // namespace diorama
