declare module 'virtual:api-docs' {
  const api: import('./api').Api;
  export default api;
}
