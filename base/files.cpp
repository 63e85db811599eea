#include "base/files.hpp"

#include <fmt/core.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cctype>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <iostream>
#include <system_error>

#include "base/errors.hpp"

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

/// The paths of the drafts that may exist. The program has one at a time.
std::array<const char*, 16> live_drafts{};
std::atomic_flag drafts_in_use;

/// Guards `live_drafts` and the making of their files. No handler can interrupt the thread that
/// holds it, so a handler may wait for it.
class DraftLock {
  public:
    DraftLock() {
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &before_);
        while (drafts_in_use.test_and_set()) sched_yield();
    }
    DraftLock(const DraftLock&) = delete;
    DraftLock& operator=(const DraftLock&) = delete;
    ~DraftLock() {
        drafts_in_use.clear();
        pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    }

  private:
    sigset_t before_{};
};

/// Set once the process is ending, after which no draft may be made.
bool drafts_abandoned = false;

void replace_draft(const char* before, const char* after) {
    auto* const slot = std::ranges::find(live_drafts, before);
    if (slot != live_drafts.end()) *slot = after;
}

}  // namespace

void abandon_drafts() {
    const DraftLock lock;
    drafts_abandoned = true;
    for (const char* draft : live_drafts) {
        if (draft != nullptr) unlink(draft);
    }
}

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
    if (is_special(path)) {
        stream_.open(path, std::ios::binary | std::ios::app);
        if (!stream_) fail(name_, "write it", errno);
        return;
    }
    draft_ = fmt::format("{}.{}.part", target_, getpid());
    const DraftLock lock;
    if (drafts_abandoned) fail(name_, "write it", EINTR);
    stream_.open(draft_, std::ios::binary | std::ios::trunc);
    if (!stream_) fail(name_, "write it", errno);
    replace_draft(nullptr, draft_.c_str());
}

OutputFile::~OutputFile() {
    if (draft_.empty()) return;
    const DraftLock lock;
    unlink(draft_.c_str());
    replace_draft(draft_.c_str(), nullptr);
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
}

void write_file(const std::string& path, const std::string& text) {
    OutputFile file(path);
    file.stream() << text;
    file.commit();
}

std::string suffix_of(const std::string& path) {
    std::string suffix = std::filesystem::path(path).extension().string();
    for (char& c : suffix) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return suffix;
}

bool same_file(const std::string& a, const std::string& b) {
    return !a.empty() && !b.empty() && a != "-" && !is_special(a) && resolved(a) == resolved(b);
}

}  // namespace poise
