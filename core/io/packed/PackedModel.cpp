#include "core/io/packed/PackedModel.h"

#include "core/Error.h"
#include "core/io/packed/Gzip.h"
#include "core/io/packed/ZipContents.h"
#include "core/platform/Files.h"

#include <QDir>

namespace diorama {

namespace {

QString listOfEntries(const QStringList& entries) {
    constexpr qsizetype maxListed = 20;
    return entries.mid(0, maxListed).join(", ") + (entries.size() > maxListed ? QString(", …") : QString());
}

} // namespace

PackedModel::PackedModel(const PackedPath& source, Progress& progress)
    : m_name(fileNameOf(source.file)), m_folder(m_name) {
    m_unpackedPath = FileBytes(source.file).parseWith([&](std::string_view bytes) {
        return hasZipSuffix(source.file) ? unpackZip(bytes, source, progress)
                                         : unpackGzip(bytes, source.file, progress);
    });
}

QString PackedModel::chooseModel(const QStringList& models, const QString& wanted) {
    if (models.isEmpty()) {
        const QString cause =
            Text::tr("it holds no model of a kind that can be read: .%1").arg(plainModelSuffixes().join(", ."));
        throw Error(m_name, m_warnings.isEmpty() ? cause : cause + " (" + m_warnings.front().section(": ", 1) + ')');
    }
    if (models.contains(wanted))
        return wanted;
    if (!wanted.isEmpty())
        throw Error(m_name, Text::tr("there is no model “%1” in it; it has %2").arg(wanted, listOfEntries(models)));
    if (models.size() > 1)
        m_warnings.append(
            Text::tr("%1: it holds several models, and only %2 is read. It also has %3. To read another, name it as "
                     "in %1/%4")
                .arg(m_name, models.front(), listOfEntries(models.mid(1)), models[1]));
    return models.front();
}

QString PackedModel::unpackZip(std::string_view bytes, const PackedPath& source, Progress& progress) {
    const ZipContents contents(bytes, m_name, progress);
    m_warnings = contents.warnings().messages();
    if (const QStringList inner = contents.unopenedArchives(); contents.models().isEmpty() && !inner.isEmpty())
        throw Error(m_name, Text::tr("it holds no model, unless one is packed in %1; unpack that, and open the model")
                                .arg(listOfEntries(inner)));
    const QString model = chooseModel(contents.models(), QDir::cleanPath(source.entry));
    m_root = m_folder.makeArchiveRoot();
    contents.unpack(model, m_root, [&](double fraction) { progress.report(fraction * unpackingShare); });
    return m_root + '/' + model;
}

QString PackedModel::unpackGzip(std::string_view bytes, const QString& path, Progress& progress) {
    const QString modelName = withoutGzipSuffix(m_name);
    if (!hasPlainModelSuffix(modelName))
        throw Error(m_name, Text::tr("a .gz file must hold one model and be named after it, as scan.ply.gz is; "
                                     "unpack this one, and open the model"));
    m_root = m_folder.makeStandInFor(QFileInfo(path).absolutePath());
    QFile output(m_root + '/' + modelName);
    const auto check = [&](bool isFine) {
        if (!isFine)
            throw Error(m_name, Text::tr("cannot be unpacked in %1: %2").arg(QDir::tempPath(), output.errorString()));
    };
    check(output.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered));
    const auto write = [&](std::string_view piece) {
        check(output.write(piece.data(), qint64(piece.size())) == qint64(piece.size()));
    };
    // A browser may decompress a download and leave its name as it was.
    if (looksLikeGzip(bytes))
        gunzip(bytes, m_name, write, [&](double fraction) { progress.report(fraction * unpackingShare); });
    else
        write(bytes);
    return output.fileName();
}

QString PackedModel::reworded(QString message) const {
    message.replace(m_root + '/', QString()).replace(m_root, m_name);
    if (hasZipSuffix(m_name))
        return m_name + ": " + message;
    const QString modelName = withoutGzipSuffix(m_name);
    return message.startsWith(modelName + ':') ? m_name + message.mid(modelName.size()) : message;
}

} // namespace diorama
