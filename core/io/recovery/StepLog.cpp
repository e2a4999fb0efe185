#include "core/io/recovery/StepLog.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QDataStream>
#include <QFileInfo>

namespace diorama {
namespace {

/// The first value in each record of a log's file.
enum class StepRecordKind : uint8_t { Header = 1, Step = 2, Position = 3 };

constexpr qint32 stepLogVersion = 1;
constexpr QDataStream::Version stepLogStream = QDataStream::Qt_6_0;

template <class... Values>
QByteArray stepLogRecord(StepRecordKind kind, const Values&... values) {
    QByteArray payload;
    QDataStream stream(&payload, QIODevice::WriteOnly);
    stream.setVersion(stepLogStream);
    ((stream << quint8(kind)) << ... << values);
    return framedRecord(payload);
}

QByteArray recordOfStep(int position, const LoggedStep& step) {
    return stepLogRecord(StepRecordKind::Step, qint32(position), step.title, step.selectedBefore, step.selectedAfter,
                         step.base.bytes, step.base.assets, step.change.bytes, step.change.assets);
}

LoggedStep readLoggedStep(QDataStream& stream) {
    LoggedStep step;
    stream >> step.title >> step.selectedBefore >> step.selectedAfter >> step.base.bytes >> step.base.assets >>
        step.change.bytes >> step.change.assets;
    return step;
}

qint64 totalSizeOf(const AssetSizes& assets, const AssetSizes& free = {}) {
    qint64 total = 0;
    for (auto asset = assets.begin(); asset != assets.end(); ++asset)
        total += free.contains(asset.key()) ? 0 : asset.value();
    return total;
}

} // namespace

PackedRecord PackedRecord::of(const JournalWriter::Record& record) {
    constexpr int fastest = 1;
    PackedRecord packed{qCompress(record.bytes, fastest)};
    packed.bytes.squeeze();
    for (const auto& [name, bytes] : record.assets)
        packed.assets[name] = bytes.size();
    return packed;
}

qint64 LoggedStep::textBytes() const {
    constexpr qint64 bytesForEachName = 100;
    const qint64 names = 1 + selectedBefore.size() + selectedAfter.size() + base.assets.size() + change.assets.size();
    return base.bytes.size() + change.bytes.size() + names * bytesForEachName;
}

void StepLog::add(int position, LoggedStep step) {
    if (!reaches(position)) {
        m_steps.clear();
        m_first = position;
    }
    m_steps.resize(size_t(position - m_first));
    m_steps.push_back(std::move(step));
    m_position = end();
}

void StepLog::startAtZero() {
    m_position -= m_first;
    m_first = 0;
}

int StepLog::startOfRun(int position) const {
    while (!stepFrom(position).hasBase())
        --position;
    return position;
}

bool StepLog::needsNewRun(int position, const StepLimits& limits) const {
    if (!reaches(position - 1) || !reaches(position))
        return true;
    const int start = startOfRun(position - 1);
    qint64 text = 0, assetBytes = 0;
    for (int each = start; each < position; ++each) {
        text += stepFrom(each).textBytes();
        assetBytes += totalSizeOf(stepFrom(each).change.assets);
    }
    constexpr int fewestRuns = 8;
    const qint64 baseText = stepFrom(start).base.bytes.size();
    return position - start >= limits.steps / fewestRuns || text > 2 * baseText + limits.textBytes / fewestRuns ||
           assetBytes > limits.assetBytes / fewestRuns;
}

bool StepLog::trim(const StepLimits& limits, const AssetSizes& free) {
    const int firstBefore = m_first;
    while (std::ssize(m_steps) > limits.steps || textBytes() > limits.textBytes ||
           totalSizeOf(assets(), free) > limits.assetBytes) {
        do {
            m_steps.pop_front();
            ++m_first;
        } while (!isEmpty() && !m_steps.front().hasBase());
    }
    return m_first != firstBefore;
}

qint64 StepLog::textBytes() const {
    qint64 total = 0;
    for (const LoggedStep& step : m_steps)
        total += step.textBytes();
    return total;
}

AssetSizes StepLog::assets() const {
    AssetSizes all;
    for (const LoggedStep& step : m_steps)
        for (const AssetSizes* assets : {&step.base.assets, &step.change.assets})
            for (auto asset = assets->begin(); asset != assets->end(); ++asset)
                all.insert(asset.key(), asset.value());
    return all;
}

AssetSizes StepLog::assetsOfLastBase() const {
    return isEmpty() ? AssetSizes() : stepFrom(startOfRun(end() - 1)).base.assets;
}

QByteArray StepLog::textAt(int position, const QString& name) const {
    const int start = startOfRun(std::min(position, end() - 1));
    QByteArray journal = qUncompress(stepFrom(start).base.bytes);
    for (int each = start; each < position; ++each)
        journal += qUncompress(stepFrom(each).change.bytes);
    return replayJournal(viewOf(journal), name);
}

QByteArray StepLog::toBytes(const QString& note) const {
    QByteArray bytes = stepLogRecord(StepRecordKind::Header, stepLogVersion, note);
    for (int position = m_first; position < end(); ++position)
        bytes += recordOfStep(position, stepFrom(position));
    return bytes + bytesOfPosition();
}

QByteArray StepLog::bytesOfLastStep() const {
    return recordOfStep(end() - 1, m_steps.back());
}

QByteArray StepLog::bytesOfPosition() const {
    return stepLogRecord(StepRecordKind::Position, qint32(m_position));
}

StepLog StepLog::fromBytes(std::string_view bytes, const QString& name, QString* note) {
    const auto require = [&name](bool holds) {
        if (!holds)
            throw Error(name, Text::tr("its undo history is damaged, or was written by a newer Diorama"));
    };
    const std::vector<std::string_view> payloads = payloadsOf(bytes);
    require(!payloads.empty());

    StepLog log;
    for (const std::string_view& payload : payloads) {
        QDataStream stream(copyOf(payload));
        stream.setVersion(stepLogStream);
        quint8 kind = 0;
        qint32 number = 0;
        stream >> kind >> number;
        if (&payload == &payloads.front()) {
            require(kind == quint8(StepRecordKind::Header) && number == stepLogVersion);
            if (note)
                stream >> *note;
        } else if (kind == quint8(StepRecordKind::Step)) {
            LoggedStep step = readLoggedStep(stream);
            require(number >= 0 && (step.hasBase() || (log.reaches(number) && number > log.first())));
            log.add(number, std::move(step));
        } else {
            require(kind == quint8(StepRecordKind::Position));
            log.moveTo(number);
        }
        require(stream.status() == QDataStream::Ok);
    }
    return log;
}

void copyAssets(const AssetSizes& assets, const QString& fromFolder, const QString& toFolder) {
    for (auto asset = assets.begin(); asset != assets.end(); ++asset) {
        const QString name = fileNameOf(QString::fromUtf8(asset.key()));
        QFile source(fromFolder + '/' + name);
        const QString target = toFolder + '/' + name;
        // An asset is named by its hash, so a file of that name and size is already the right one.
        if (!source.exists() || QFileInfo(target).size() == asset.value())
            continue;
        QFile::remove(target);
        if (!source.copy(target))
            throw Error(target, Text::tr("cannot be written: %1").arg(source.errorString()));
    }
}

} // namespace diorama
