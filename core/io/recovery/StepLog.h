#pragma once

#include "core/io/recovery/Journal.h"

#include <QMap>

#include <deque>

namespace diorama {

/// How much of a scene's history outlasts the editor. Beyond any limit the oldest steps are dropped.
struct StepLimits {
    int steps = 10'000;
    qint64 textBytes = qint64(32) << 20; ///< The compressed records, which are in memory too.
    /// The meshes and images that the steps need and the scene itself no longer has.
    qint64 assetBytes = qint64(512) << 20;
    qint64 bytesOfAllScenes = qint64(2) << 30; ///< Beyond this, the histories saved longest ago are deleted.
};

/// The size of each mesh or image, by the name of its file.
using AssetSizes = QMap<QByteArray, qint64>;

/// A record of the journal, compressed, with the assets that it names.
struct PackedRecord {
    QByteArray bytes = {};
    AssetSizes assets = {};

    static PackedRecord of(const JournalWriter::Record& record);
};

/// One undo step, as text.
struct LoggedStep {
    QString title = {};
    QStringList selectedBefore = {}; ///< The keys of nodes.
    QStringList selectedAfter = {};
    /// The whole scene before the step. It is empty if the step goes on from the one before, with the same ids.
    PackedRecord base = {};
    PackedRecord change = {};

    bool hasBase() const { return !base.bytes.isEmpty(); }
    /// About how much memory it takes.
    qint64 textBytes() const;
};

/// An undo history in a form that can be kept on the disk. The scene at any position is the latest base before it with
/// the changes since then replayed. A base and the steps up to the next are called a run, and are dropped together.
///
/// Positions count steps, as Document::historyPosition() does.
class StepLog {
public:
    /// An empty log at that position.
    explicit StepLog(int position = 0) : m_first(position), m_position(position) {}

    bool isEmpty() const { return m_steps.empty(); }
    int first() const { return m_first; }
    int end() const { return m_first + int(m_steps.size()); }
    int position() const { return m_position; }
    /// Whether the scene at a position can be rebuilt.
    bool reaches(int position) const { return !isEmpty() && position >= m_first && position <= end(); }
    /// The step that leads from a position to the next.
    const LoggedStep& stepFrom(int position) const { return m_steps.at(size_t(position - m_first)); }

    /// Adds a step from `position`, in place of any that follow that, and moves to its end. It must have a base unless
    /// it follows another step.
    void add(int position, LoggedStep step);
    void moveTo(int position) { m_position = position; }
    /// Numbers the positions from zero.
    void startAtZero();

    /// Whether a step from `position` should begin a new run, so that the limits never have to drop too much at once.
    bool needsNewRun(int position, const StepLimits& limits) const;
    /// Drops the oldest runs until it is within the limits, and says whether it dropped any. The assets in `free` do
    /// not count.
    bool trim(const StepLimits& limits, const AssetSizes& free);
    qint64 textBytes() const;
    /// All the assets that the steps name.
    AssetSizes assets() const;
    /// Those of the newest base, which are about those of the scene.
    AssetSizes assetsOfLastBase() const;

    /// The scene's text at a position that it reaches(). Throws Error, naming `name`, if the records are damaged.
    QByteArray textAt(int position, const QString& name) const;

    /// The whole log as a file. `note` is stored with it.
    QByteArray toBytes(const QString& note = {}) const;
    /// What to append to such a file after add() or moveTo(), to bring it up to date.
    QByteArray bytesOfLastStep() const;
    QByteArray bytesOfPosition() const;
    /// Reads a file, up to any torn record at its end. Throws Error, naming `name`, if it makes no sense.
    static StepLog fromBytes(std::string_view bytes, const QString& name, QString* note = nullptr);

private:
    /// The position at which the run begins that holds the step from `position`.
    int startOfRun(int position) const;

    std::deque<LoggedStep> m_steps;
    int m_first;
    int m_position;
};

/// A log together with the folder that holds its assets.
struct KeptHistory {
    StepLog log = StepLog();
    QString assetFolder = {};
};

/// Copies the assets that one folder has and the other lacks. Throws Error if one cannot be written.
void copyAssets(const AssetSizes& assets, const QString& fromFolder, const QString& toFolder);

} // namespace diorama
