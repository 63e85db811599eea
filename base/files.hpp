#pragma once

#include <fstream>
#include <ostream>
#include <string>

namespace poise {

/// The whole of a file, or of standard input for "-". Throws InputError.
std::string read_file(const std::string& path);

/// Writes beside the target, and replaces it only on `commit`, so that a failure leaves the old
/// file as it was. A device or a pipe is written directly. Throws InputError.
class OutputFile {
  public:
    explicit OutputFile(const std::string& path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    std::ostream& stream() { return stream_; }
    void commit();

  private:
    std::string name_;
    std::string target_;
    std::string draft_;
    std::ofstream stream_;
};

/// Removes what every OutputFile has written and not committed, and refuses any further one. It is
/// for a process that is about to end without unwinding, and is safe in a signal's handler.
void abandon_drafts();

void write_file(const std::string& path, const std::string& text);
/// As in ".json", in lower case. Empty if the name has none.
std::string suffix_of(const std::string& path);
/// Whether both paths lead to one regular file, which need not exist yet.
bool same_file(const std::string& a, const std::string& b);

}  // namespace poise
