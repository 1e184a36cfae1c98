// Numbers, labels, encodings and gzip: what lies under every format.
#include <zlib.h>

#include <pram/lab/inputs/draft.hpp>
#include <pram/tests/lab/inputs/reading.hpp>

namespace pram::lab::test {
namespace {

using namespace std::string_literals;

std::string number(std::string_view text, std::optional<Index> round = {}) {
  const auto [status, value] = parse_decimal(text, round);
  return status == ParsedDecimal::Status::ok ? decimal_text(value.digits, value.scale) : "refused";
}

std::string gzipped(std::string text) {
  z_stream stream{};
  deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

enum class Order { little, big };

std::string utf16(std::u16string_view text, Order order) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto low = static_cast<char>(unit & 0xFF);
    const auto high = static_cast<char>(unit >> 8);
    bytes += order == Order::little ? std::string{low, high} : std::string{high, low};
  }
  return bytes;
}

TEST_CASE("decimals are read exactly in every spelling") {
  CHECK(number("1e3") == "1000");
  CHECK(number("+5") == "5");
  CHECK(number("-.5") == "-0.5");
  CHECK(number("5.") == "5");
  CHECK(number("\u22122.50") == "-2.5");
  CHECK(number("1.5D+02") == "150");
  CHECK(number("1e-12") == "0.000000000001");
  CHECK(number("-0e99999999999999999999") == "0");
  CHECK(number("1." + std::string(100, '0')) == "1");
  CHECK(number(std::string(38, '9')) == std::string(38, '9'));
  for (const char* bad :
       {"", "-", ".", "e3", "1e", "1.2.3", "0x10", "nan", "inf", "1e38", "1e-39"}) {
    CHECK(number(bad) == "refused");
  }
}

TEST_CASE("rounding agrees with integer arithmetic") {
  InputRandom random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    const Int digits = random.between(-20000, 20000);
    const int scale = static_cast<int>(random.between(0, 7));
    const int kept = static_cast<int>(random.between(0, scale));
    const Int128 unit = power_of_ten(scale - kept);
    const Int128 rounded = (2 * std::abs(digits) + unit) / (2 * unit) * (digits < 0 ? -1 : 1);
    REQUIRE(number(decimal_text(digits, scale), kept) == decimal_text(rounded, kept));
    REQUIRE(number(std::to_string(digits) + "e-" + std::to_string(scale), kept) ==
            decimal_text(rounded, kept));
  }
  CHECK(number("1e-300", 3) == "0");
  CHECK(number("9.9996", 3) == "10");
}

TEST_CASE("weights share one scale, in 128 bits where they must") {
  const Column tenths = read_text("1 2 0.3\n2 3 -0.1\n3 1 -0.2\n", "f").graph->weights;
  CHECK(tenths.scale() == 1);
  CHECK(static_cast<Int>(tenths[0] + tenths[1] + tenths[2]) == 0);
  CHECK(arcs("1 2 1e20\n2 3 1e-12\n3 1 7\n") ==
        "1>2:100000000000000000000 2>3:0.000000000001 3>1:7");
  CHECK(refusal("1 2 1e30\n2 3 1e-12\n") == Says{"f:2:", "--round DIGITS"});
  CHECK(refusal("1 2 1e-12\n2 3 1e30\n") == Says{"f:2:", "--round DIGITS"});
  CHECK(arcs("1 2 1e30\n2 3 1e-12\n", {.round = 2}) == "1>2:1" + std::string(30, '0') + " 2>3:0");
}

TEST_CASE("labels are found again by their text") {
  Labels labels;
  for (int i = 0; i < 1000; ++i) REQUIRE(labels.intern("v" + std::to_string(i)) == i);
  CHECK(labels.intern("v17") == 17);
  CHECK(labels.find("v999") == 999);
  CHECK(labels[500] == "v500");
  CHECK_FALSE(labels.find("17"));
  CHECK(arcs("007 7\n7 7.0\n") == "007>7:1 7>7.0:1");
}

TEST_CASE("every encoding and line end gives the same graph") {
  const std::string expected = "Z\u00fcrich>\u20ac:2 \u20ac>b:3";
  CHECK(arcs("\ufeffZ\u00fcrich \u20ac 2\r\n\u20ac b 3\r\n") == expected);
  CHECK(arcs("Z\u00fcrich \u20ac 2\r\u20ac b 3\r\x1a") == expected);
  CHECK(arcs("Z\xfcrich \x80 2\n\x80 b 3") == expected);
  CHECK(notes("Z\xfcrich \x80 2\n") == Says{"Windows-1252"});
  for (const Order order : {Order::little, Order::big}) {
    CHECK(arcs(utf16(u"\ufeffZ\u00fcrich \u20ac 2\r\n\u20ac b 3", order)) == expected);
    CHECK(arcs(utf16(u"Z\u00fcrich \u20ac 2\n\u20ac b 3", order)) == expected);
    CHECK(arcs(utf16(u"a \U0001F600", order)) == "a>\U0001F600:1");
  }
  CHECK(refusal(utf16(u"a b\nb c", Order::little) + "x") == Says{"f:2:", "UTF-16"});
  CHECK(refusal("a b\nb\0c\n"s) == Says{"f:2:", "0x00"});
}

TEST_CASE("a character or line end may straddle two blocks") {
  for (std::size_t pad = 65524; pad < 65538; ++pad) {
    const std::string text = "# " + std::string(pad, 'x') + "\r\n\u20ac b 1\r\nb c oops\r\n";
    REQUIRE(refusal(text) == Says{"f:3:", "oops"});
    REQUIRE(arcs(text.substr(0, text.find("b c"))) == "\u20ac>b:1");
  }
}

TEST_CASE("gzip is unpacked, and refused when cut, damaged or a bomb") {
  const std::string packed = gzipped("a b 1\n");
  CHECK(arcs(packed + gzipped("b c 2\n") + std::string(9, '\0')) == "a>b:1 b>c:2");
  CHECK(read_text(gzipped("2 1\n2\n1\n"), "f.graph.gz").m() == 2);
  CHECK(refusal(packed.substr(0, packed.size() - 3)) == Says{"f:", "cut short"});
  CHECK(refusal(packed + "rubbish") == Says{"f:", "damaged"});
  std::string bomb = gzipped("p sp 1 0\n");
  const std::string megabyte = gzipped(std::string(1 << 20, ' '));
  for (int i = 0; i < 64; ++i) bomb += megabyte;
  CHECK(refusal(bomb) == Says{"f:2:", "gunzip"});
}

TEST_CASE("files that are no graphs are named for what they are") {
  CHECK(refusal("") == Says{"f:1:", "no vertices"});
  CHECK(refusal("PK\x03\x04....") == Says{"zip", "CSV"});
  CHECK(refusal("BZh91AY&SY....") == Says{"bunzip2"});
  CHECK(refusal("graph [\n node [ id 1 ]\n]") == Says{"GML"});
  CHECK(refusal("*Vertices 2\n1 \"a\"\n") == Says{"Pajek"});
  CHECK(refusal("a b", {.format = "xls"}) == Says{"--format takes"});
  CHECK_THROWS_WITH_AS(read_input("/no/such.gr"),
                       "cannot read /no/such.gr: No such file or directory", BadInput);
  CHECK_THROWS_WITH_AS(read_input("/"), "cannot read /: Is a directory", BadInput);
}

}  // namespace
}  // namespace pram::lab::test
