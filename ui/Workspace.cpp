#include "ui/Workspace.h"

#include "core/Error.h"

namespace diorama {

Workspace::Workspace() {
    connect(&jobs, &Jobs::failed, this, &Workspace::reportError);
}

std::vector<NodeId> Workspace::movable() const {
    std::vector<NodeId> ids = selected();
    std::erase_if(ids, [&poses = document.poses()](NodeId id) { return poses.isLocked(id); });
    return ids;
}

void Workspace::edit(const QString& title, const std::function<void(Transaction&)>& change) {
    try {
        Transaction transaction(document, title);
        change(transaction);
        transaction.commit();
    } catch (const Error& error) {
        reportError(error.message());
    }
}

void Workspace::preview(Transaction& transaction, const std::function<void(Transaction&)>& change) {
    if (!transaction.isOpen())
        return;
    try {
        transaction.rewind();
        change(transaction);
        transaction.preview();
    } catch (const Error& error) {
        transaction.cancel();
        reportError(error.message());
    }
}

void Workspace::reportWarnings(const QStringList& messages, NodeId about) {
    for (const QString& message : messages)
        Q_EMIT problemFound({Problem::Severity::Warning, message, about});
}

} // namespace diorama
