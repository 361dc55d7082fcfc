// What Chromium adds to the File System API, and TypeScript does not yet declare. Other browsers lack the optional ones.
interface Window {
  showDirectoryPicker?(options: { id: string; mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
  showSaveFilePicker?(options: { id: string; suggestedName: string }): Promise<FileSystemFileHandle>;
}

interface FileSystemHandle {
  queryPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
  remove?(): Promise<void>;
}

interface FileSystemFileHandle {
  move(name: string): Promise<void>;
}
