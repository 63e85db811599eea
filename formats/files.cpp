#include "formats/files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <iostream>
#include <system_error>

#include "algebra/errors.hpp"

namespace poise {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_megabytes = 64;

[[noreturn]] void fail(const std::string& path, const std::string& action, int code) {
    throw InputError(
        fmt::format("{}: cannot {}: {}", path, action, std::generic_category().message(code)));
}

fs::path resolved(const std::string& path) {
    std::error_code error;
    const fs::path result = fs::weakly_canonical(fs::absolute(path, error), error);
    return error ? fs::path(path) : result;
}

bool is_special(const std::string& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored) || path.starts_with("/dev/");
}

}  // namespace

std::string read_file(const std::string& path) {
    std::ifstream file;
    if (path != "-") file.open(path, std::ios::binary);
    std::istream& stream = path == "-" ? std::cin : file;
    if (!stream) fail(path, "open it", errno);
    std::string text;
    std::array<char, 1 << 16> buffer{};
    while (stream.read(buffer.data(), buffer.size()) || stream.gcount() > 0) {
        text.append(buffer.data(), static_cast<std::size_t>(stream.gcount()));
        if (text.size() > most_megabytes << 20U) {
            throw InputError(fmt::format("{}: this passes the limit on a file's size ({} MB)", path,
                                         most_megabytes));
        }
    }
    if (stream.bad()) fail(path, "read it", errno);
    return text;
}

OutputFile::OutputFile(const std::string& path) : name_(path), target_(resolved(path).string()) {
    std::error_code ignored;
    if (fs::is_directory(target_, ignored)) fail(name_, "write it", EISDIR);
    if (fs::exists(path, ignored) && access(path.c_str(), W_OK) != 0)
        fail(name_, "write it", errno);
    if (!is_special(path)) draft_ = fmt::format("{}.{}.part", target_, getpid());
    stream_.open(draft_.empty() ? path : draft_,
                 std::ios::binary | (draft_.empty() ? std::ios::app : std::ios::trunc));
    if (!stream_) fail(name_, "write it", errno);
}

OutputFile::~OutputFile() {
    std::error_code ignored;
    if (!draft_.empty()) fs::remove(draft_, ignored);
}

void OutputFile::commit() {
    stream_.close();
    if (!stream_) fail(name_, "write it", errno);
    if (draft_.empty()) return;
    std::error_code error;
    if (const fs::file_status old = fs::status(target_, error); fs::exists(old)) {
        fs::permissions(draft_, old.permissions(), error);
    }
    fs::rename(draft_, target_, error);
    if (error) fail(name_, "write it", error.value());
    draft_.clear();
}

void write_file(const std::string& path, const std::string& text) {
    OutputFile file(path);
    file.stream() << text;
    file.commit();
}

bool same_file(const std::string& a, const std::string& b) {
    return !a.empty() && !b.empty() && a != "-" && !is_special(a) && resolved(a) == resolved(b);
}

}  // namespace poise
