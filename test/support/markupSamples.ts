/** Markup as people write and paste it, and what every engine makes of it. */
export const MARKUP_SAMPLES = [
  ['<del>49</del> <ins>29</ins> <center>now</center>', '<del>49</del> <ins>29</ins> <center>now</center>'],
  [
    '<table><b>Sizes</b><tr><th colspan=2>S<tr><td>1<td>2</table>',
    '<b>Sizes</b><table><tbody><tr><th colspan="2">S</th></tr><tr><td>1</td><td>2</td></tr></tbody></table>',
  ],
  ['<blink>Only</blink> <my-tag>today</my-tag><section>Go</section>', 'Only today<div>Go</div>'],
  ['Caf&eacute; &#x1F375; &copy 2 &lt; 3 &amp;amp;', 'Café 🍵 © 2 &lt; 3 &amp;amp;'],
  ['R&D, 1 < 2', 'R&amp;D, 1 &lt; 2'],
  ['<b>one <i>two</b> three</i></u><p>four', '<b>one <i>two</i></b><i> three</i><p>four</p>'],
  [
    '<!--[if gte mso 9]><xml>No</xml><![endif]--><xml><w:View>Normal</w:View></xml><style>p{}</style>' +
      '<p class=MsoNormal><![if !supportLists]>1.<![endif]> <span lang=EN>Word<o:p></o:p></span></p>',
    '<p>1. <span>Word</span></p>',
  ],
  [
    '<script>ran=1</script><title>No</title><noscript>No</noscript><svg><text>No</text></svg><textarea>No</textarea>Yes',
    'Yes',
  ],
  [
    '<b onclick="ran=1">A</b><img src=/picture onerror="ran=1"><a href=" JaVa&#9;script:ran=1">B</a>',
    '<b>A</b><a>B</a>',
  ],
  ['<form><input value=No><select><option>No</select><button>Press</button></form>', 'Press'],
  ['<u>&lt;x&gt;<!-- note --></u>', '<u>&lt;x&gt;</u>'],
  [
    '<a href="/terms?a=1&b=2" target=_blank style="color:red">Terms</a>',
    '<a href="/terms?a=1&amp;b=2" target="_blank" style="color: red;">Terms</a>',
  ],
];
