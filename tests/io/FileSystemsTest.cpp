#include "core/document/Transaction.h"
#include "core/io/SceneFile.h"
#include "core/io/recovery/Recorder.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QProcess>

#include <sys/file.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <filesystem>

namespace {

// While these are not zero, the calls below fail with them, as they do on some file systems.
std::atomic<int> syncError = 0;
std::atomic<int> lockError = 0;

} // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's own names are reserved ones.
extern "C" int fsync(int handle) {
    if (syncError == 0)
        return int(syscall(SYS_fsync, handle));
    errno = syncError;
    return -1;
}

extern "C" int flock(int handle, int operation) noexcept {
    if (lockError == 0)
        return int(syscall(SYS_flock, handle, operation));
    errno = lockError;
    return -1;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

namespace diorama::test {

/// Saving and recovery on file systems that lack what a local Linux one has.
class FileSystemsTest : public QObject {
    Q_OBJECT

    static inline const OpenScene unsaved{.path = {}, .stamp = {}, .isModified = true};

private Q_SLOTS:
    void cleanup() { syncError = lockError = 0; }

    void savingNeedsNoSyncButHeedsOneThatFails() {
        const Scratch scratch;
        const QString path = scratch.filePath("a.diorama");
        syncError = EINVAL;
        saveScene(variedScene(), path);
        syncError = EIO;
        VERIFY_CONTAINS(errorFrom([&] { saveScene({}, path); }), "cannot be written");
        QCOMPARE(describe(loadFile(path).scene), describe(variedScene()));
    }

    void aNewInodeIsNoChange() {
        const Scratch scratch;
        const QString path = scratch.write("a", QByteArray("same")), stamp = stampOf(path);
        const std::string copy = scratch.write("b", QByteArray("same")).toStdString();
        std::filesystem::last_write_time(copy, std::filesystem::last_write_time(path.toStdString()));
        std::filesystem::rename(copy, path.toStdString());
        QVERIFY(hasStamp(path, stamp));
        QVERIFY(hasStamp(path, "1272040 " + stamp));
        scratch.write("a", QByteArray("longer"));
        QVERIFY(!hasStamp(path, stamp));
    }

    void recoveryWorksWithoutLocks() {
        lockError = ENOLCK;
        const Scratch root;
        Document document(variedScene());
        QString ownerFile;
        QByteArray owner;
        {
            Recorder recorder(document, root.path());
            recorder.describe(unsaved);
            recorder.flush();
            QVERIFY(RecoveryFolder::claimAbandoned(root.path()).empty());
            ownerFile = QDir(root.path()).entryList({"editor-*"}).at(0) + "/owner";
            owner = readFile(root.filePath(ownerFile));
        }
        // A crash leaves the owner file behind, naming a process that has ended.
        QProcess ended;
        ended.start("true", {});
        const QByteArray process = QByteArray::number(ended.processId());
        QVERIFY(ended.waitForFinished());
        root.write(ownerFile, owner.left(owner.lastIndexOf('\n') + 1) + process);

        const auto claimed = RecoveryFolder::claimAbandoned(root.path());
        QCOMPARE(claimed.size(), 1U);
        QVERIFY(RecoveryFolder::claimAbandoned(root.path()).empty());
        Progress unwatched;
        QCOMPARE(describe(claimed[0]->recover(unwatched).scene), describe(document.scene()));
    }

    void recoveryDataThatDoesNotReachTheDiskIsReported() {
        const Scratch root;
        Document document(variedScene());
        Recorder recorder(document, root.path());
        std::atomic<int> failures = 0;
        connect(&recorder, &Recorder::failed, this, [&] { ++failures; }, Qt::DirectConnection);
        recorder.flush();
        syncError = EIO;
        Transaction edit(document, "add");
        edit.add(Node());
        edit.commit();
        recorder.flush();
        QCOMPARE(failures.load(), 1);
    }
};

DIORAMA_SUITE(FileSystemsTest)

} // namespace diorama::test

#include "FileSystemsTest.moc"
