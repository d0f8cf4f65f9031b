function summary(text) {
  var counts = new java.util.LinkedHashMap();
  text.split("\n").forEach(function (line) {
    line.toLowerCase().split(" ").forEach(function (word) {
      counts.put(word, counts.getOrDefault(word, 0) + 1);
    });
  });
  var top = "", most = 0;
  for each (var entry in counts.entrySet()) {
    if (entry.value > most) {
      top = entry.key;
      most = entry.value;
    }
  }
  return counts.size() + " words, " + top + " " + most + " times";
}
