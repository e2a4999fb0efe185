#pragma once

#include <QStringList>

#include <cstdio>
#include <functional>

namespace diorama {

/// Prints a line. Control characters, which could be a file's commands to the terminal, are replaced.
void printLine(std::FILE* stream, QString text);
void printWarnings(const QStringList& warnings);

/// Runs a program's work, and reports what it throws: 2 for a UsageError, with `usage`, and 1 for anything else.
int exitStatusOf(const QString& program, const QString& usage, const std::function<int()>& work);

} // namespace diorama
