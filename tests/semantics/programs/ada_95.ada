-- std: 1995
package body Console is  -- error: unit-not-found
   type File is limited record
      Handle : Integer;
   end record;
   Output : File;
   function Current return File is
   begin
      return Output;
   end Current;
   Copy : File := Output;  -- error: limited-copy
end Console;
