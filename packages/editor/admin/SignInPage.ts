// The admin pages are a package of their own. This path is released, so it stays.
export * from '@popsmith/admin/SignInPage';
