#pragma once

#include <QStringList>

#include <cstdio>
#include <functional>

namespace diorama {

/// Prints a line. Control characters, which could be a file's commands to the terminal, are replaced.
void printLine(std::FILE* stream, QString text);
/// Prints each as a line on the standard error stream.
void printWarnings(const QStringList& warnings);

/// Runs a program's work, and returns the exit status. That is what `work` returns, unless it throws: the message is
/// then printed, and the status is 2 for a UsageError, which also prints `usage`, and 1 for anything else.
int exitStatusOf(const QString& program, const QString& usage, const std::function<int()>& work);

} // namespace diorama
