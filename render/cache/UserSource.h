#pragma once

#include <QStringList>

namespace diorama {

/// One stage of a user's shader, made to fit Diorama's prelude. A shader written for a program of its own declares the
/// vertex attributes, the matrices and the output colour itself. Those declarations are blanked out, so that lines keep
/// their numbers, and the names are given Diorama's values instead.
struct UserSource {
    static UserSource ofVertexStage(const QString& source);
    static UserSource ofGeometryStage(const QString& source);
    static UserSource ofFragmentStage(const QString& source);

    QString declarations; ///< To go between the prelude and `text`.
    QString text;
    QStringList unsetMatrices; ///< The names of the matrix uniforms that nothing gives a value.
};

/// Renames those functions and types of `prelude` whose names `userText` declares for itself, such as a `struct Light`.
QByteArray withoutClashingNames(const QByteArray& prelude, const QString& userText);

} // namespace diorama
