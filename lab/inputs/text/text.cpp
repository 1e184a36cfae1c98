#include <pram/lab/inputs/text/text.hpp>

#include <algorithm>

#include <pram/lab/inputs/limits.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {

Text::Text(std::unique_ptr<Bytes> raw, std::string name) : name_(std::move(name)) {
  try {
    bytes_ = decoded(unpacked(std::move(raw)), saw_windows_1252_);
  } catch (const UnreadableBytes& fault) {
    fail_at(1, fault.what());
  }
}

Text::Sample Text::sample() {
  constexpr std::size_t size = 4 * block_bytes;
  const std::string_view start = peek(size).substr(0, size);
  if (start.size() < size) return {.text = std::string(start), .is_whole_file = true};
  return {.text = std::string(start.substr(0, start.rfind('\n')))};
}

bool Text::next_line(std::string_view& line) {
  for (std::size_t searched = 0;;) {
    const std::string_view ahead = peek(searched + 1);
    const std::size_t end = ahead.find('\n', searched);
    if (end != std::string_view::npos || ahead.size() == searched) {
      if (ahead.empty()) return false;
      line = ahead.substr(0, end);
      bytes_->consume(std::min(line.size() + 1, ahead.size()));
      line_ = ++lines_read_;
      return true;
    }
    searched = ahead.size();
    if (std::ssize(ahead) > max_line_bytes) {
      fail_at(lines_read_ + 1,
              fmt::format("the line is longer than the limit of {} MiB; break it up",
                          max_line_bytes >> 20));
    }
  }
}

std::string_view Text::next_block() {
  const std::string_view block = peek(block_bytes);
  bytes_->consume(block.size());
  lines_read_ += std::count(block.begin(), block.end(), '\n');
  return block;
}

std::string Text::place(Index line) const {
  return fmt::format("{}:{}", name_, std::max<Index>(line, 1));
}

void Text::fail_at(Index line, std::string_view cause) const {
  throw BadInput(fmt::format("{}: {}", place(line), cause));
}

std::vector<std::string> Text::take_notes() {
  if (saw_windows_1252_) {
    note("not UTF-8, so read as Windows-1252; if labels look wrong, save the file as UTF-8");
  }
  return std::move(notes_);
}

std::string_view Text::peek(std::size_t count) {
  try {
    return bytes_->peek(count);
  } catch (const UnreadableBytes& fault) {
    const std::string_view sound = bytes_->peek(0);
    fail_at(lines_read_ + 1 + std::count(sound.begin(), sound.end(), '\n'), fault.what());
  }
}

}  // namespace pram::lab
