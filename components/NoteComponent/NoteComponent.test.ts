import { mount } from '@claspo/renderer/testing/mount';
import NoteComponent from './NoteComponent';

test('shows its text and follows an edit', () => {
  const note = mount(NoteComponent, { props: { content: { text: 'Free <b>returns</b>' } } });
  expect(note.find('b').textContent).toBe('returns');

  note.setProps({ content: { text: 'Free shipping' } });
  expect(note.find('.note').textContent).toBe('Free shipping');
});

test('shows its default text in the visitor’s language', () => {
  expect(mount(NoteComponent, { language: 'uk' }).find('.note').textContent).toMatch(/^До відома/);
});
