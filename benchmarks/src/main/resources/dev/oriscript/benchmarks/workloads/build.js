function compute(size) {
  var n = size | 0, list = [], map = new java.util.LinkedHashMap(), text = "", i;
  for (i = 0; i < n; i++) list.push(i);
  for (i = 0; i < n; i++) list[i] = list[i] * 2;
  for (i = 0; i < n; i++) map.put(i, i);
  for (i = 0; i < n; i++) text = text + "ab";
  return list[n - 1] + map.size() + text.length;
}
