#include <pram/lab/guards/findings.hpp>

#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace pram::lab::guards {
namespace {

struct GuardName {
  Guard guard;
  const char* key;
  const char* words;
  const char* verb;
  const char* advice;
};

constexpr std::array<GuardName, 5> guard_names{{
    {Guard::model, "model", "the memory model", "was",
     "use a step or a second array, or declare the model that the algorithm needs"},
    {Guard::engines, "engines", "the engines' agreement", "was",
     "keep all that iterations share in Arrays, and draw random numbers with m.random"},
    {Guard::answer, "answer", "answers", "were", "follow the algorithm by hand on a small input"},
    {Guard::captured, "captured", "captured variables", "were",
     "let iterations write only to Arrays, which the engine counts and checks"},
    {Guard::uncounted, "uncounted", "uncounted work", "was",
     "keep the data in Arrays, and write a loop that uses none with m.turns"},
}};

const GuardName& name_of(Guard guard) {
  return guard_names.at(static_cast<std::size_t>(guard));
}

Guard guard_named(const std::string& key) {
  return guard_names.at(std::ranges::find(guard_names, key, &GuardName::key) - guard_names.begin())
      .guard;
}

std::string in_words(const std::vector<Guard>& guards) {
  std::string text;
  for (const Guard guard : guards) {
    text += text.empty() ? "" : guard == guards.back() ? " and " : ", ";
    text += name_of(guard).words;
  }
  return text;
}

}  // namespace

const char* Alarm::advice() const {
  return name_of(guard).advice;
}

const Alarm* Findings::gravest() const {
  return alarms.empty() ? nullptr : &*std::ranges::max_element(alarms, {}, &Alarm::contradicts);
}

std::string Findings::summary() const {
  std::vector<Guard> passed;
  std::map<std::string, std::vector<Guard>> by_reason;
  for (const GuardName& name : guard_names) {
    if (std::ranges::count(alarms, name.guard, &Alarm::guard) > 0) continue;
    const auto why = unchecked.find(name.guard);
    (why == unchecked.end() ? passed : by_reason[why->second]).push_back(name.guard);
  }
  std::string text;
  if (!passed.empty()) {
    text = fmt::format("checked {} on {} input{} up to n = {}", in_words(passed), inputs,
                       inputs == 1 ? "" : "s", largest_n);
  }
  for (const auto& [why, guards] : by_reason) {
    text += fmt::format("{}{} {} not checked: {}", text.empty() ? "" : "; ", in_words(guards),
                        guards.size() > 1 ? "were" : name_of(guards[0]).verb, why);
  }
  return text;
}

Findings nothing_checked() {
  Findings findings;
  for (const GuardName& name : guard_names) {
    findings.unchecked[name.guard] = "the folder has no record of the guards; verify it again";
  }
  return findings;
}

std::string to_json(const Findings& findings) {
  using Json = nlohmann::ordered_json;
  Json json = {{"alarms", Json::array()},
               {"unchecked", Json::object()},
               {"inputs", findings.inputs},
               {"largest_n", findings.largest_n}};
  for (const Alarm& alarm : findings.alarms) {
    json["alarms"].push_back({{"guard", name_of(alarm.guard).key},
                              {"contradicts", alarm.contradicts},
                              {"message", alarm.message}});
  }
  for (const auto& [guard, why] : findings.unchecked) json["unchecked"][name_of(guard).key] = why;
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::optional<Findings> findings_from_json(const std::string& text) try {
  const auto json = nlohmann::ordered_json::parse(text);
  Findings findings{.inputs = json.at("inputs"), .largest_n = json.at("largest_n")};
  for (const auto& alarm : json.at("alarms")) {
    findings.alarms.push_back(
        {guard_named(alarm.at("guard")), alarm.at("contradicts"), alarm.at("message")});
  }
  for (const auto& why : json.at("unchecked").items()) {
    findings.unchecked[guard_named(why.key())] = why.value();
  }
  return findings;
} catch (const std::exception&) {
  return std::nullopt;
}

}  // namespace pram::lab::guards
