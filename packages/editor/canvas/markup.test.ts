import { cleanPasted, linkAddress, storedText } from './markup';

test.each([
  [
    '<p class="MsoNormal" style="color:red">One <strong>two</strong></p>\n<p><em>three</em></p>',
    'One <b>two</b><br><i>three</i>',
  ],
  ['<b style="font-weight:normal"><span style="font-weight:700">Bold</span> plain</b>', '<b>Bold</b> plain'],
  ['<style>p{}</style><script>run()</script><img src="x" onerror="run()">Text<!-- note -->', 'Text'],
  [
    '<a href="https://shop.example" onclick="run()">Shop</a> <a href="javascript:run()">No</a>',
    '<a href="https://shop.example">Shop</a> No',
  ],
  ['<ul><li>a &lt; b</li><li>c</li></ul>', 'a &lt; b<br>c'],
])('pasting %s', (html, expected) => {
  expect(cleanPasted(html)).toBe(expected);
});

test.each([
  ['Tea &amp; cake&nbsp;', 'Tea & cake '],
  ['10&nbsp;kg', '10\u00a0kg'],
  ['&lt;b&gt; &amp;amp;', '&lt;b&gt; &amp;amp;'],
  ['<b>Hi</b><br><br>', '<b>Hi</b>'],
  ['<br>', ''],
])('an element that holds %s is stored as %s', (innerHTML, expected) => {
  expect(storedText(Object.assign(document.createElement('div'), { innerHTML }), false)).toBe(expected);
});

test.each([
  ['shop.example/sale', 'https://shop.example/sale'],
  ['shop.example:8080', 'https://shop.example:8080'],
  ['ann@shop.example', 'mailto:ann@shop.example'],
  ['tel:+12025550147', 'tel:+12025550147'],
  ['/privacy', '/privacy'],
  ['javascript:run()', undefined],
])('the link %s', (typed, expected) => {
  expect(linkAddress(typed)).toBe(expected);
});
