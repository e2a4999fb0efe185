#pragma once

#include <QStringList>

#include <cstdio>

/// The sub-commands. Each takes the arguments after its name, and throws Error or UsageError.
namespace diorama {

void runInfo(const QStringList& arguments);
void runConvert(const QStringList& arguments);
void runRender(const QStringList& arguments);

/// Opens the window, and returns the exit status once it closes. It makes the application object itself.
int runEditor(const QStringList& arguments, char* programName);

/// Prints a line. Control characters, which could be a file's commands to the terminal, are replaced.
inline void printLine(std::FILE* stream, QString text) {
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control && character != '\n')
            character = QChar::ReplacementCharacter;
    std::fputs((text + '\n').toUtf8().constData(), stream);
}

inline void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings)
        printLine(stderr, "warning: " + warning);
}

} // namespace diorama
