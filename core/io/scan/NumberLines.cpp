#include "core/io/scan/NumberLines.h"

#include "core/io/obj/Statements.h"
#include "core/platform/Parallel.h"

#include <fast_float/fast_float.h>

namespace diorama {

namespace {

/// The lines of one stretch of text.
class ParsedLines {
public:
    struct Line {
        size_t end = 0; ///< Of its numbers, in `numbers`.
        std::string_view word;
        size_t offset = 0; ///< The number of lines before it in the stretch.
    };

    void read(std::string_view stretch) {
        numbers.clear();
        lines.clear();
        for (lineCount = 0; !stretch.empty(); ++lineCount) {
            const size_t before = numbers.size();
            const std::string_view word = readNumbers(takeLine(stretch));
            if (numbers.size() > before || !word.empty())
                lines.push_back({numbers.size(), word, lineCount});
        }
    }

    std::vector<double> numbers;
    std::vector<Line> lines;
    size_t lineCount = 0;

private:
    /// Returns the word at which it had to stop, if any.
    std::string_view readNumbers(std::string_view line) {
        const char* const end = line.data() + line.size();
        const auto isSeparator = [](char c) { return obj::Words::isBlank(c); };
        for (const char* start = line.data();
             (start = std::find_if_not(start, end, isSeparator)) != end && *start != '#';) {
            double number = 0;
            const char* stop = fast_float::from_chars(start, end, number).ptr;
            if (stop == start || (stop != end && !isSeparator(*stop))) {
                // It is one of the rarer ways to write a number, or none.
                stop = std::find_if(start, end, isSeparator);
                const std::string_view word(start, size_t(stop - start));
                const std::optional<double> parsed = obj::parseNumber(word);
                if (!parsed)
                    return word;
                number = *parsed;
            }
            numbers.push_back(number);
            start = stop;
        }
        return {};
    }
};

} // namespace

void forEachNumberLine(const ScanSource& source, std::string_view text, size_t firstLine,
                       const std::function<void(const NumberLine&)>& visit) {
    const std::vector<std::string_view> stretches = stretchesOfLines(text);
    forEachInOrder<ParsedLines>(
        stretches.size(), [&](size_t index, ParsedLines& parsed) { parsed.read(stretches[index]); },
        [&](size_t index, const ParsedLines& parsed) {
            size_t begin = 0;
            for (const ParsedLines::Line& line : parsed.lines) {
                visit({std::span(parsed.numbers).subspan(begin, line.end - begin), line.word, firstLine + line.offset});
                begin = line.end;
            }
            firstLine += parsed.lineCount;
            source.finishWith(stretches[index]);
        });
}

} // namespace diorama
