declare module "#file-worker" {
  const FileWorker: new () => Worker;
  export default FileWorker;
}
