#include "app/Console.h"

#include "app/Arguments.h"
#include "core/platform/Process.h"

namespace diorama {

void printLine(std::FILE* stream, QString text) {
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control && character != '\n')
            character = QChar::ReplacementCharacter;
    std::fputs((text + '\n').toUtf8().constData(), stream);
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings)
        printLine(stderr, Text::tr("warning: %1").arg(warning));
}

int exitStatusOf(const QString& program, const QString& usage, const std::function<int()>& work) {
    surviveFileSizeLimit();
    try {
        const int status = work();
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            throw Error(Text::tr("standard output cannot be written"));
        return status;
    } catch (const UsageError& error) {
        printLine(stderr, program + ": " + error.message() + "\n\n" + usage);
        return 2;
    } catch (const std::bad_alloc&) {
        printLine(stderr, program + ": " + Text::tr("there is not enough memory"));
    } catch (const std::exception& error) {
        printLine(stderr, program + ": " + QString::fromUtf8(error.what()));
    }
    return 1;
}

} // namespace diorama
